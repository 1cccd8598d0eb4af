import { plainly } from '../editor/settingLabels';
import { count, currency, dayAndMonth, number, percent, usd } from '../model/format';
import { seriesName } from '../model/lanes';
import type { LeftCargo, Period } from '../model/plan';
import { Card, Meter, Table } from '../ui/parts';
import { ShipLimits } from './ShipLimits';

const PARTS: Record<string, string> = {
  seaFuelUsd: 'Fuel at sea',
  portFuelUsd: 'Fuel in port',
  portCallsUsd: 'Port calls',
  handlingUsd: 'Handling',
  passageFeesUsd: 'Canal and strait fees',
  sulphurUsd: 'Low-sulphur fuel',
  carbonUsd: 'Carbon',
  ukCarbonUsd: 'UK carbon',
  fuelEuUsd: 'FuelEU',
  scheduleUsd: 'Keeping the schedule',
  operatingUsd: 'Operating ships',
  owningUsd: 'Owning ships',
  charterInUsd: 'Chartering in',
  charterOutUsd: 'Chartering out',
  penaltyUsd: 'Penalties',
  lostRevenueUsd: 'Revenue declined',
  changeUsd: 'Changing services',
  overflowUsd: 'Overflow',
  overlapUsd: 'Ships finishing their voyages',
};

/** What a period's cost is made of, how its weeks fit, and what it leaves behind. */
export function Breakdown({ period, notes }: { period: Period; notes: string[] }) {
  const { design, performance } = period;
  const costs: Record<string, number | null | undefined> = { ...design.costs };
  const parts = Object.entries(PARTS)
    .map(([key, label]) => ({ label, value: costs[key] ?? 0 }))
    .filter((part) => Math.abs(part.value) >= 0.5)
    .sort((a, b) => b.value - a.value);
  const overflow = design.overflow.filter((row) => row.importTeuPerWeek + row.exportTeuPerWeek >= 0.5);
  const { cargo } = design;

  const remarks = [...new Set([...notes, ...design.notes])].map(plainly);
  return (
    <div className="columns top">
      <Card title="Where this period’s money goes">
        <Table
          label="Cost breakdown"
          rows={parts}
          columns={[
            { head: 'Cost', cell: (part) => part.label },
            { head: '', cell: (part) => <Meter share={part.value / (parts[0]?.value ?? 1)} /> },
            { head: currency(), cell: (part) => usd(part.value), figures: true },
            { head: 'Share', cell: (part) => percent(part.value / design.totalCostUsd), figures: true },
          ]}
        />
      </Card>
      <ShipLimits design={design} />
      {performance && performance.weeks.length > 0 && (
        <Card title="How the forecast fits, week by week">
          <p className="quiet padded">
            {performance.expected.leftBehindTeu >= 0.5
              ? `${number(performance.expected.leftBehindTeu)} TEU find no room, in ${count(performance.expected.weeksWithCargoLeft, 'week')}.`
              : performance.expected.declinedTeu >= 0.5
                ? `${number(performance.expected.declinedTeu)} TEU are declined; the rest finds room.`
                : 'Every week’s forecast cargo finds room.'}
            {performance.expected.leftBehindTeu >= 0.5 &&
              !period.expectation &&
              ' They are heavier than the demand designed for; to have more carried, set the demand rule to service-level.'}
            {performance.expected.overrunWeeks > 0 &&
              ` A rotation overruns in ${count(performance.expected.overrunWeeks, 'week')}.`}
          </p>
          <Table
            tall
            label="Weeks"
            rows={performance.weeks}
            columns={[
              { head: 'Week of', cell: (week) => dayAndMonth(week.start) },
              {
                head: 'Ships full',
                cell: (week) => (
                  <>
                    <Meter share={week.utilisation} /> {percent(week.utilisation)}
                  </>
                ),
              },
              { head: 'Offered, TEU', cell: (week) => number(week.offeredTeu), figures: true },
              {
                head: cargo ? 'Not carried' : 'Left behind',
                cell: (week) => {
                  const teu = week.leftBehindTeu + (cargo ? week.declinedTeu : 0);
                  return teu >= 0.5 ? number(teu) : '–';
                },
                figures: true,
              },
            ]}
          />
        </Card>
      )}
      {overflow.length > 0 && (
        <Card title="Expected overflow, TEU a week">
          <Table
            tall
            label="Expected overflow"
            rows={overflow}
            columns={
              cargo
                ? [
                    { head: 'Lane', cell: (row) => seriesName(design, row.terminal) },
                    { head: 'TEU', cell: (row) => number(row.importTeuPerWeek), figures: true },
                  ]
                : [
                    { head: 'Terminal', cell: (row) => `${row.terminal}${row.called ? '' : ' (not called)'}` },
                    { head: 'Import', cell: (row) => number(row.importTeuPerWeek), figures: true },
                    { head: 'Export', cell: (row) => number(row.exportTeuPerWeek), figures: true },
                  ]
            }
          />
          {!cargo && <Reasons rows={overflow} />}
        </Card>
      )}
      {!cargo && design.declined.length > 0 && (
        <Card title="Cargo declined, TEU a week">
          <Table
            tall
            label="Declined cargo"
            rows={design.declined}
            columns={[
              { head: 'Terminal', cell: (row) => row.terminal },
              { head: 'Import', cell: (row) => number(row.importTeuPerWeek), figures: true },
              { head: 'Export', cell: (row) => number(row.exportTeuPerWeek), figures: true },
            ]}
          />
          <Reasons rows={design.declined} />
        </Card>
      )}
      {remarks.length > 0 && (
        <Card title="Notes from the optimizer">
          <ul className="points">
            {remarks.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Card>
      )}
    </div>
  );
}

/** Terminals with the same reason share a line. */
function Reasons({ rows }: { rows: LeftCargo[] }) {
  const reasons = [...new Set(rows.flatMap((row) => row.reason ?? []))];
  const terminals = (reason: string) => rows.flatMap((row) => (row.reason === reason ? row.terminal : [])).join(', ');
  return reasons.length === 0 ? null : (
    <ul className="points">
      {reasons.map((reason) => (
        <li key={reason}>
          {terminals(reason)}: {plainly(reason)}
        </li>
      ))}
    </ul>
  );
}
