import type { ShipPlan } from '../api/schema';
import { serviceColour } from '../model/colours';
import { addDays, datesInWords, day, dayAndMonth } from '../model/format';
import type { Plan } from '../model/plan';
import { Card, Legend, Table, Tag } from '../ui/parts';

const HOLDINGS = { OWNED: 'owned', CHARTERED: 'chartered', RELIEF: 'not in the plan’s cost' };
const LEGEND = [
  { label: 'Off hire', className: 'off-hire' },
  { label: 'Chartered out', className: 'let' },
  { label: 'Not in the fleet', className: 'gone' },
  { label: 'Charter ends', className: 'charter-end' },
];

/** Each ship along the plan: its voyages by service, its absences, and the end of its charter. */
export function ShipsChart({ plan, today }: { plan: Plan; today?: string }) {
  const ships = plan.ships ?? [];
  const first = plan.periods[0];
  const last = plan.periods.at(-1);
  if (ships.length === 0 || !first || !last) return null;
  const end = addDays(last.start, 7 * last.weeks);
  const at = (time: string) =>
    Math.max(
      0,
      Math.min(100, (100 * (Date.parse(time) - Date.parse(first.start))) / (Date.parse(end) - Date.parse(first.start))),
    );
  const span = (from: string, until: string) => ({ left: `${at(from)}%`, width: `${at(until) - at(from)}%` });
  const colours = new Map(
    plan.periods
      .toReversed()
      .flatMap(({ design }) =>
        design.services.map((service, index) => [service.name, serviceColour(design, index)] as const),
      ),
  );
  const months: string[] = [];
  for (let date = first.start; date < end; date = addDays(date, 1)) if (date.endsWith('-01')) months.push(date);
  return (
    <Card className="hulls" title="Ship by ship" actions={<Legend items={LEGEND} />}>
      <div className="hull months" aria-hidden="true">
        <span />
        <div>
          {months.map((month) => (
            <span key={month} style={{ left: `${at(month)}%` }}>
              {dayAndMonth(month).slice(2)}
            </span>
          ))}
        </div>
      </div>
      {ships.map((ship) => {
        const leaves = ship.advice?.extend ? ship.advice.until : ship.until;
        return (
          <div key={ship.vessel} className="hull">
            <span>
              <strong>{ship.vessel}</strong>
              <span className="quiet">
                {ship.shipType}, {HOLDINGS[ship.holding]}
                {ship.until && ` until ${day(ship.until)}`}
              </span>
            </span>
            <div role="img" aria-label={summary(ship)}>
              {ship.from && <i className="gone" style={span(first.start, ship.from)} />}
              {leaves && <i className="gone" style={span(leaves, end)} />}
              {ship.absences.map((absence) => (
                <i
                  key={`${absence.from} ${absence.reason}`}
                  className={absence.charteredOut ? 'let' : 'off-hire'}
                  style={span(absence.from, absence.until ?? end)}
                  title={`${absence.reason}, from ${day(absence.from)}${absence.until ? ` until ${day(absence.until)}` : ''}`}
                />
              ))}
              {ship.voyages.map((voyage) => (
                <i
                  key={voyage.start}
                  style={{ ...span(voyage.start, voyage.end), background: colours.get(voyage.service) ?? 'gray' }}
                  title={`${voyage.service} ${voyage.number}\n${day(voyage.start)} to ${day(voyage.end)}`}
                />
              ))}
              {ship.until && ship.until < end && (
                <b className="charter-end" style={{ left: `${at(ship.until)}%` }} title={day(ship.until)} />
              )}
              {today && <b className="now" style={{ left: `${at(today)}%` }} />}
            </div>
          </div>
        );
      })}
      <div className="padded">
        <Legend items={[...colours].flatMap(([label, colour]) => (label ? [{ label, colour }] : []))} />
      </div>
    </Card>
  );
}

function summary(ship: ShipPlan): string {
  const services = [...new Set(ship.voyages.map((voyage) => voyage.service))];
  return services.length === 0 ? 'No voyages' : `${ship.voyages.length} voyages on ${services.join(', ')}`;
}

/** For each running charter that ends within the plan, whether to extend it. */
export function ExpiringCharters({ plan }: { plan: Plan }) {
  const rows = (plan.ships ?? [])
    .flatMap((ship) => (ship.advice && ship.until ? [{ vessel: ship.vessel, ends: ship.until, ...ship.advice }] : []))
    .toSorted((one, other) => one.ends.localeCompare(other.ends));
  if (rows.length === 0) return null;
  return (
    <Card title="Charters that end">
      <Table
        stacks
        label="Charters that end"
        rows={rows}
        columns={[
          { head: 'Ship', cell: (row) => <strong>{row.vessel}</strong> },
          { head: 'Ends', cell: (row) => day(row.ends) },
          { head: 'Decide by', cell: (row) => day(row.decideBy) },
          {
            head: 'Advice',
            cell: (row) => <Tag tone={row.extend ? 'good' : 'plain'}>{row.extend ? 'Extend' : 'Hand back'}</Tag>,
          },
          { head: 'Why', cell: (row) => <span className="wraps">{datesInWords(row.text)}</span> },
        ]}
      />
    </Card>
  );
}
