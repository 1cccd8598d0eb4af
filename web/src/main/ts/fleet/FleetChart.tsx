import { dayAndMonth, number } from '../model/format';
import type { FleetUse, Plan } from '../model/plan';
import { Card, Legend } from '../ui/parts';

const PARTS = [
  { label: 'Owned', className: 'owned', ships: (use: FleetUse) => use.owned - use.charteredOut },
  { label: 'Chartered in', className: 'hired', ships: (use: FleetUse) => use.charteredIn },
  { label: 'Chartered out', className: 'let', ships: (use: FleetUse) => use.charteredOut },
];

/** For each ship type, its ships period by period, all on one scale. */
export function FleetChart({ plan, today }: { plan: Plan; today?: string }) {
  const uses = plan.periods.flatMap((period) => period.design.fleet).filter((use) => use.owned + use.charteredIn > 0);
  const most = Math.max(1, ...uses.map((use) => use.owned + use.charteredIn));
  const current = today === undefined ? undefined : plan.periods.findLast((period) => period.start <= today);
  return (
    <Card title="Ships through the season" actions={<Legend items={PARTS} />}>
      <div className={plan.periods.length > 8 ? 'fleet long' : 'fleet'}>
        {[...new Set(uses.map((use) => use.shipType))].map((shipType) => (
          <figure key={shipType}>
            <figcaption>{shipType}</figcaption>
            <div>
              {plan.periods.map((period) => {
                const use = period.design.fleet.find((each) => each.shipType === shipType);
                const parts = PARTS.map((part) => ({ ...part, count: use ? part.ships(use) : 0 })).filter(
                  (part) => part.count > 0,
                );
                const summary =
                  [
                    ...parts.map((part) => `${part.label}: ${part.count}`),
                    ...(use?.idle ? [`Idle: ${use.idle}`] : []),
                  ].join(', ') || 'No ships';
                return (
                  <div
                    key={period.start}
                    className={period === current ? 'period now' : 'period'}
                    style={{ flexGrow: period.weeks }}
                    title={summary}
                    role="img"
                    aria-label={`${period.start} ${summary}`}
                  >
                    <div className="stack">
                      {parts.map((part) => (
                        <i
                          key={part.label}
                          className={part.className}
                          style={{ height: `${(86 * part.count) / most}%` }}
                        >
                          {parts.length > 1 && part.count / most > 0.1 && part.count}
                        </i>
                      ))}
                      <b>
                        {number((use?.owned ?? 0) + (use?.charteredIn ?? 0))}
                        {use?.idle ? ` (${use.idle} idle)` : ''}
                      </b>
                    </div>
                    <span>{period.start ? dayAndMonth(period.start) : 'Season'}</span>
                  </div>
                );
              })}
            </div>
          </figure>
        ))}
      </div>
    </Card>
  );
}
