import { useLoaded } from '../api/hooks';
import type { PeriodDiff, Version, VersionDiff } from '../api/types';
import { decisionColumns } from '../fleet/decisionColumns';
import { NetworkMap } from '../map/NetworkMap';
import { serviceColour } from '../model/colours';
import { addDays, cents, count, number, percent, signed, span, usd } from '../model/format';
import { callsOf, withWholeRotations } from '../model/lanes';
import { outline, periodOn, seasonTotals, shipCount, type Period } from '../model/plan';
import { PeriodSwitch } from '../network/PeriodSwitch';
import { useChart, useDesk, useVersion } from '../shell/desk';
import { link, useRoute } from '../shell/route';
import { Pending } from '../shell/states';
import { Badge, Card, Figure, Table } from '../ui/parts';

/** A version beside another, in figures and on the map. The first version has no other. */
export function Comparison(props: { number: number; against: number | null }) {
  const { base, stamp, status } = useDesk();
  const route = useRoute();
  const newer = useVersion(props.number);
  const older = useVersion(props.against);
  const diff = useLoaded<VersionDiff>(
    `${base}/versions/${props.number}/diff${props.against === null ? '' : `?against=${props.against}`}`,
    stamp,
  );
  if (!newer.data) return <Pending loaded={newer} what="the version" />;
  if (props.against !== null && !older.data) return <Pending loaded={older} what="the version to compare with" />;
  const version = newer.data;
  const other = older.data;
  const firstChanged = version.periods.find(
    (each) => changedServices(each, other && periodOn(other, each.start))?.length,
  );
  const period = periodOn(version, route.parameters.period ?? firstChanged?.start ?? status.planningDate);
  if (!period) return null;
  const otherPeriod = other && periodOn(other, period.start);
  return (
    <>
      <Figures version={version} period={period} other={other} otherPeriod={otherPeriod} />
      <div className="heading">
        <p>
          {other
            ? 'Services that differ are in colour, those in common are grey.'
            : 'The first network has nothing to be compared with.'}
        </p>
        <PeriodSwitch plan={version} period={period} onChange={(start) => route.set({ period: start })} />
      </div>
      <div className="columns">
        {other && otherPeriod && <Side version={other} period={otherPeriod} beside={period} />}
        <Side version={version} period={period} beside={otherPeriod} />
      </div>
      {other && diff.data && (
        <Card
          title="Period by period"
          actions={<span className="quiet">Against the other version’s average week, where its periods differ.</span>}
        >
          <Periods periods={diff.data.periods} shown={period.start} />
        </Card>
      )}
      {version.number === status.proposal && diff.data && diff.data.charterDecisions.length > 0 && (
        <Card title="Charter decisions that follow from approving">
          <Table
            label="Charter decisions of the proposal"
            rows={diff.data.charterDecisions}
            columns={decisionColumns}
          />
        </Card>
      )}
      {diff.problem && <Pending loaded={diff} what="the differences" />}
    </>
  );
}

function changedServices(period: Period, beside: Period | undefined): number[] | undefined {
  const common = new Set(beside && withWholeRotations(beside.design).services.map(outline));
  return (
    beside &&
    withWholeRotations(period.design).services.flatMap((service, index) =>
      common.has(outline(service)) ? [] : [index],
    )
  );
}

function Figures({
  version,
  period,
  other,
  otherPeriod,
}: {
  version: Version;
  period: Period;
  other: Version | undefined;
  otherPeriod: Period | undefined;
}) {
  const now = seasonTotals(version, period);
  const before = other && otherPeriod && seasonTotals(other, otherPeriod);
  const note = (value: number, was: number | undefined, write: (value: number) => string) =>
    was === undefined
      ? undefined
      : write(value) === write(was)
        ? 'no change'
        : `${signed(value - was, write)}${was > 0 ? ` (${signed(value / was - 1, (share) => percent(share, 1))})` : ''}`;
  const perTeu = (totals: typeof now) => (totals.teu > 0 ? totals.costUsd / totals.teu : 0);
  const figure = (label: string, value: number, was: number | undefined, write: (value: number) => string) => (
    <Figure label={label} value={write(value)} note={note(value, was, write)} />
  );
  return (
    <dl className="figures-row">
      {figure('Season cost', now.costUsd, before?.costUsd, usd)}
      {figure('Cargo carried', now.teu, before?.teu, (teu) => `${number(teu)} TEU`)}
      {figure('Cost per TEU', perTeu(now), before && perTeu(before), cents)}
      {figure('CO₂', now.co2Tons, before?.co2Tons, (tons) => `${number(tons)} t`)}
      {figure('Ships in this period', shipCount(period.design), otherPeriod && shipCount(otherPeriod.design), number)}
      {version.savingUsd != null && !version.proposal && (
        <Figure label="Saving" value={usd(version.savingUsd)} note="against keeping the old network" />
      )}
    </dl>
  );
}

function Side({ version, period, beside }: { version: Version; period: Period; beside: Period | undefined }) {
  const { status } = useDesk();
  const chart = useChart(version.number);
  const { design } = period;
  const changed = changedServices(period, beside);
  const standing =
    version.number === status.versionInForce ? ', in force' : version.number === status.proposal ? ', proposed' : '';
  return (
    <Card
      className="side"
      title={version.number === 0 ? 'Today’s services' : `Version ${version.number}${standing}`}
      actions={
        <a href={link(status.id, 'network', { version: version.number, period: period.start })}>
          {count(design.services.length, 'service')} · {usd(design.totalCostUsd / period.weeks)} a week
        </a>
      }
    >
      {chart.data ? (
        <NetworkMap chart={chart.data} design={design} picked={changed} />
      ) : (
        <div className="map">
          <Pending loaded={chart} what="the map" />
        </div>
      )}
      {changed?.length === 0 && (
        <p className="quiet padded">All its services in this period are in the other version too.</p>
      )}
      <ul className="changed" tabIndex={0} aria-label={`Services of version ${version.number}`}>
        {design.services.map(
          (service, index) =>
            (changed?.includes(index) ?? true) && (
              <li key={index}>
                <Badge colour={serviceColour(design, index)}>{index + 1}</Badge>
                <span className="calls">
                  {service.name && <strong>{service.name} </strong>}
                  {callsOf(design, service).join(' › ')}
                </span>
                <span className="quiet whole">
                  {service.ships} × {service.shipType}
                </span>
              </li>
            ),
        )}
      </ul>
    </Card>
  );
}

function Periods({ periods, shown }: { periods: PeriodDiff[]; shown: string }) {
  return (
    <Table
      tall
      label="Changes by period"
      rows={periods}
      marked={(period) => period.start === shown}
      columns={[
        {
          head: 'Period',
          cell: (period) =>
            `${span(period.start, period.weeks)}, ${addDays(period.start, 7 * period.weeks - 1).slice(0, 4)}`,
        },
        {
          head: 'Services',
          cell: ({ added, removed, unchanged }) =>
            added.length + removed.length === 0
              ? 'No change'
              : `${added.length} new, ${removed.length} dropped, ${unchanged} kept`,
        },
        {
          head: 'Ships',
          cell: (period) =>
            Object.entries(period.shipChanges)
              .map(([type, change]) => `${signed(change, number)} × ${type}`)
              .join(', ') || 'No change',
        },
        { head: 'Cost', cell: (period) => usd(period.costUsd), figures: true },
        {
          head: 'Change',
          cell: (period) => (period.costChangeUsd == null ? 'New period' : signed(period.costChangeUsd, usd)),
          figures: true,
        },
      ]}
    />
  );
}
