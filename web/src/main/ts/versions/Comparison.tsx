import { useLoaded, type Loaded } from '../api/hooks';
import type { PeriodDiff, VersionDiff } from '../api/types';
import { decisionColumns } from '../fleet/decisionColumns';
import { NetworkMap } from '../map/NetworkMap';
import type { SeaMap } from '../model/chart';
import { serviceColour } from '../model/colours';
import { addDays, cents, count, number, percent, signed, span, usd } from '../model/format';
import { callsOf, withWholeRotations } from '../model/lanes';
import { outline, periodOn, seasonTotals, shipCount, type Period, type Plan } from '../model/plan';
import { PeriodSwitch } from '../network/PeriodSwitch';
import { useChart, useDesk, useVersion } from '../shell/desk';
import { link, useRoute } from '../shell/route';
import { Pending } from '../shell/states';
import { Badge, Card, Figure, Table } from '../ui/parts';

/** A version or a scenario, as one side of a comparison. */
export interface Side {
  title: string;
  plan: Plan;
  chart: Loaded<SeaMap>;
  /** Of a version, which has a view of its own. */
  number?: number;
}

export function useVersionSide(number: number | null): Side | undefined {
  const { status } = useDesk();
  const plan = useVersion(number).data;
  const chart = useChart(number);
  if (number === null || !plan) return undefined;
  const standing = number === status.versionInForce ? ', in force' : number === status.proposal ? ', proposed' : '';
  return { title: number === 0 ? 'Today’s services' : `Version ${number}${standing}`, plan, chart, number };
}

/** A version beside another. The first version has no other. */
export function Comparison(props: { number: number; against: number | null }) {
  const { base, stamp, status } = useDesk();
  const version = useVersion(props.number);
  const other = useVersion(props.against);
  const newer = useVersionSide(props.number);
  const older = useVersionSide(props.against);
  const diff = useLoaded<VersionDiff>(
    `${base}/versions/${props.number}/diff${props.against === null ? '' : `?against=${props.against}`}`,
    stamp,
  );
  if (!newer) return <Pending loaded={version} what="the version" />;
  if (props.against !== null && !older) return <Pending loaded={other} what="the version to compare with" />;
  return (
    <>
      <SideBySide newer={newer} older={older} periods={diff.data?.periods} savingUsd={version.data?.savingUsd} />
      {props.number === status.proposal && diff.data && diff.data.charterDecisions.length > 0 && (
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

/** Two plans in figures, on the map, and period by period. */
export function SideBySide(props: {
  newer: Side;
  older: Side | undefined;
  periods: PeriodDiff[] | undefined;
  savingUsd?: number | null;
}) {
  const { status } = useDesk();
  const route = useRoute();
  const { newer, older } = props;
  const firstChanged = newer.plan.periods.find(
    (each) => changedServices(each, older && periodOn(older.plan, each.start))?.length,
  );
  const period = periodOn(newer.plan, route.parameters.period ?? firstChanged?.start ?? status.planningDate);
  if (!period) return null;
  const otherPeriod = older && periodOn(older.plan, period.start);
  return (
    <>
      <Figures
        plan={newer.plan}
        period={period}
        other={older?.plan}
        otherPeriod={otherPeriod}
        savingUsd={props.savingUsd}
      />
      <div className="heading">
        <p>
          {older
            ? 'Services that differ are in colour, those in common are grey.'
            : 'The first network has nothing to be compared with.'}
        </p>
        <PeriodSwitch plan={newer.plan} period={period} onChange={(start) => route.set({ period: start })} />
      </div>
      <div className="columns">
        {older && otherPeriod && <OneSide side={older} period={otherPeriod} beside={period} />}
        <OneSide side={newer} period={period} beside={otherPeriod} />
      </div>
      {older && props.periods && (
        <Card
          title="Period by period"
          actions={<span className="quiet">Against the same weeks of the other, as it was planned.</span>}
        >
          <Periods periods={props.periods} shown={period.start} />
        </Card>
      )}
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
  plan,
  period,
  other,
  otherPeriod,
  savingUsd,
}: {
  plan: Plan;
  savingUsd: number | null | undefined;
  period: Period;
  other: Plan | undefined;
  otherPeriod: Period | undefined;
}) {
  const now = seasonTotals(plan, period);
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
      {savingUsd != null && !plan.proposal && (
        <Figure label="Saving" value={usd(savingUsd)} note="against keeping the old network" />
      )}
    </dl>
  );
}

function OneSide({ side, period, beside }: { side: Side; period: Period; beside: Period | undefined }) {
  const { status } = useDesk();
  const { chart, title } = side;
  const { design } = period;
  const changed = changedServices(period, beside);
  const size = `${count(design.services.length, 'service')} · ${usd(design.totalCostUsd / period.weeks)} a week`;
  return (
    <Card
      className="side"
      title={title}
      actions={
        side.number === undefined ? (
          size
        ) : (
          <a href={link(status.id, 'network', { version: side.number, period: period.start })}>{size}</a>
        )
      }
    >
      {chart.data ? (
        <NetworkMap chart={chart.data} design={design} picked={changed} />
      ) : (
        <div className="map">
          <Pending loaded={chart} what="the map" />
        </div>
      )}
      {changed?.length === 0 && <p className="quiet padded">All its services in this period are in the other too.</p>}
      <ul className="changed" tabIndex={0} aria-label={`Services of ${title}`}>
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
