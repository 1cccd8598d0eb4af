// Designs and plans, as the API and the command line write them.
import type * as Api from '../api/schema';

export type {
  Activity,
  ActivityKind,
  Cargo,
  Change,
  CharterDecision,
  DeclinedCargo as LeftCargo,
  Design,
  Expectation,
  FleetUse,
  DesignLeg as Leg,
  Outturn,
  Proposal,
  Rotation,
  SailedWeek,
  Season,
  Service,
  Share,
  WeekCost,
} from '../api/schema';

/** A design alone is shown as a period too. Its start is empty if its case has no season start. */
export type Period = Pick<Api.Period, 'start' | 'weeks' | 'design'> & Partial<Api.Period>;

type Present<T> = { [Field in keyof T]-?: NonNullable<T[Field]> };
export type Plan = Present<Pick<Api.Version, 'totalCostUsd' | 'charterDecisions' | 'seasons' | 'notes'>> &
  Pick<Api.Version, 'expectation' | 'proposal' | 'ships'> & { periods: Period[] };

/** The period that starts on a date or is under way then; before or after the plan, the nearest. */
export function periodOn(plan: Plan, date: string): Period | undefined {
  return plan.periods.findLast((period) => period.start <= date) ?? plan.periods[0];
}

/** The figures of the season that a period belongs to. */
export function seasonTotals(plan: Plan, period: Period) {
  const season = plan.seasons.findLast((each) => each.start <= period.start);
  const { design } = period;
  return season
    ? {
        weeks: season.weeks,
        costUsd: season.totalCostUsd,
        co2Tons: season.co2Tons,
        teu: season.expected.carriedTeu,
        leftBehindTeu: season.expected.leftBehindTeu,
      }
    : {
        weeks: period.weeks,
        costUsd: design.totalCostUsd,
        co2Tons: design.co2Tons,
        teu: design.carriedTeu,
        leftBehindTeu: 0,
      };
}

/** Two services with the same outline are the same service to a customer. */
export const outline = (rotation: Api.Rotation) => JSON.stringify([rotation.shipType, rotation.calls]);

export const sum = <T>(items: readonly T[], value: (item: T) => number) =>
  items.reduce((total, item) => total + value(item), 0);

export const shipCount = (design: Api.Design) => sum(design.services, (service) => service.ships);
