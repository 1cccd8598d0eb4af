import { cents, count, currency, number, percent, usd } from '../model/format';
import { seasonTotals, shipCount, sum, type Design, type Period, type Plan } from '../model/plan';
import { Figure } from '../ui/parts';

/** The season's figures, then the period's. */
export function Headline({ plan, period }: { plan: Plan; period: Period }) {
  const { design } = period;
  const season = seasonTotals(plan, period);
  const { cargo } = design;
  const earns = (cargo?.weeklyRevenueUsd ?? 0) > 0;
  const declined = sum([...design.declined, ...design.overflow], (row) => row.importTeuPerWeek);
  const perTeu = (value: number) => (season.teu > 0 ? value / season.teu : 0);
  return (
    <dl className="figures-row">
      {cargo && earns && (
        <Figure label="Weekly profit" value={usd(design.weeklyProfitUsd ?? 0)} note="in this period" />
      )}
      <Figure
        label="Season cost"
        value={usd(season.costUsd)}
        exact={`${number(season.costUsd, 2)} ${currency()}`}
        note={
          earns
            ? 'with the revenue declined'
            : plan.periods.length > 1
              ? `${usd(design.totalCostUsd)} in this period`
              : count(season.weeks, 'week')
        }
      />
      {earns ? (
        <Figure
          label="Not carried, a week"
          value={`${number(declined)} TEU`}
          note={`of ${number(sum(cargo?.lanes ?? [], (lane) => lane.teuPerWeek))} offered`}
        />
      ) : (
        <Figure label="Cost per TEU" value={cents(perTeu(season.costUsd))} note={`${number(season.teu)} TEU carried`} />
      )}
      <Figure
        label="CO₂"
        value={`${number(season.co2Tons)} t`}
        note={`${number(1000 * perTeu(season.co2Tons))} kg per TEU`}
      />
      {design.weeklyProfitUsd != null && !earns && (
        <Figure label="Weekly profit" value={usd(design.weeklyProfitUsd)} note="in this period" />
      )}
      <Figure
        label={plan.periods.length > 1 ? 'Ships in this period' : 'Ships'}
        value={number(shipCount(design))}
        note={`on ${count(design.services.length, 'service')}`}
      />
      {period.expectation ? (
        <>
          {!earns && (
            <Figure
              label="Overflow in this period"
              value={`${number(period.expectation.overflowTeu)} TEU`}
              note={`${usd(period.expectation.overflowUsd)}; sailing ${usd(period.expectation.sailingUsd)}`}
            />
          )}
          <Figure
            label="Likely cost of this period"
            value={`${usd(period.expectation.p10Usd)} – ${usd(period.expectation.p90Usd)}`}
            note="in eight simulated seasons of ten"
          />
        </>
      ) : (
        <Figure label="Quality" {...quality(design)} />
      )}
    </dl>
  );
}

function quality({ optimal, lowerBoundUsd, totalCostUsd, notes }: Design) {
  if (optimal && notes.some((note) => note.startsWith('proved cheapest')))
    return { value: 'Optimal', note: 'proved, given the charters and services before it' };
  if (optimal) return { value: 'Optimal', note: 'proved: no design of this period costs less' };
  if (lowerBoundUsd == null || totalCostUsd <= 0) return { value: 'Best found', note: 'not proved, and no bound' };
  return {
    value: `Gap ${percent(1 - lowerBoundUsd / totalCostUsd, 1)}`,
    note: `no design is under ${usd(lowerBoundUsd)}`,
  };
}
