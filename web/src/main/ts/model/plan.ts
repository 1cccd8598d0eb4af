// Designs and plans, as the API and the command line write them. Only the fields that the pages use.

export interface Cargo {
  importTeu: number;
  exportTeu: number;
}
export interface Share {
  importShare: number;
  exportShare: number;
}
export interface Rotation {
  shipType: string;
  calls: string[];
  shares?: Share[] | null;
}
export interface Leg {
  from: string;
  to: string;
  nauticalMiles: number;
  loadTeu: number;
}

export type ActivityKind = 'LOADING' | 'SAILING' | 'WAITING' | 'CALL' | 'DISCHARGING' | 'LAY_UP' | 'IDLE';
export interface Activity {
  kind: ActivityKind;
  terminal: string;
  startHour: number;
  endHour: number;
  cargo: Cargo;
}

export interface Service extends Rotation {
  /** Absent in a plan that was stored without names. */
  name?: string | null;
  overflowTeuPerWeek?: number;
  ships: number;
  hub: string;
  shuttle: boolean;
  frequencyDays: number;
  speedKnots: number;
  capacityTeu: number;
  nauticalMiles: number;
  voyageHours: number;
  idleHours: number;
  utilisation: number;
  costUsd: number;
  co2Tons: number;
  legs: Leg[];
  timetable: Activity[];
}

export interface FleetUse {
  shipType: string;
  deployed: number;
  owned: number;
  charteredIn: number;
  charteredOut: number;
  idle: number;
}

export interface LeftCargo {
  terminal: string;
  importTeuPerWeek: number;
  exportTeuPerWeek: number;
  /** Absent in a plan that was stored without reasons. */
  reason?: string | null;
}

export interface Design {
  totalCostUsd: number;
  lowerBoundUsd: number | null;
  optimal: boolean;
  days: number;
  carriedTeu: number;
  costPerTeuUsd: number;
  co2Tons: number;
  weeklyProfitUsd: number | null;
  costs: Record<string, number>;
  fleet: FleetUse[];
  services: Service[];
  declined: LeftCargo[];
  overflow?: (LeftCargo & { called: boolean })[];
  notes: string[];
}

export interface Outturn {
  offeredTeu: number;
  carriedTeu: number;
  leftBehindTeu: number;
  weeksWithCargoLeft: number;
  overrunWeeks: number;
  utilisation: number;
  costPerTeuUsd: number;
}
export interface SailedWeek {
  start: string;
  offeredTeu: number;
  leftBehindTeu: number;
  utilisation: number;
}

/** Over the forecast's sample paths, for a case with an overflow price. */
export interface Expectation {
  sailingUsd: number;
  changeUsd: number;
  overflowUsd: number;
  overflowTeu: number;
  p10Usd: number;
  p90Usd: number;
  p10OverflowTeu: number;
  p90OverflowTeu: number;
}
export interface WeekCost {
  costUsd: number;
  overflowTeu: number;
  offeredTeu: number;
}
export interface Change {
  from: string;
  until: string | null;
  steps: string[];
  reason: string;
  savingUsd: number;
  forced: boolean;
}
export interface Proposal {
  from: string;
  weeks: number;
  keepUsd: number;
  keepOverflowTeu: number;
  savingUsd: number;
  decideBy: string | null;
  changes: Change[];
}

export interface Period {
  /** Empty for a design whose case has no season start. */
  start: string;
  weeks: number;
  design: Design;
  performance?: { expected: Outturn; weeks: SailedWeek[] };
  expectation?: Expectation | null;
}

export interface CharterDecision {
  action: 'CHARTER_IN' | 'REDELIVER' | 'CHARTER_OUT' | 'TAKE_BACK';
  shipType: string;
  ships: number;
  effectiveDate: string;
  untilDate: string | null;
  noticeDate: string;
  costUsd: number;
  status: 'PLANNED' | 'ISSUED' | 'WITHDRAWN';
}

export interface Season {
  start: string;
  weeks: number;
  totalCostUsd: number;
  co2Tons: number;
  expected: Outturn;
}
export interface Plan {
  totalCostUsd: number;
  periods: Period[];
  charterDecisions: CharterDecision[];
  seasons: Season[];
  notes: string[];
  expectation?: Expectation | null;
  proposal?: Proposal | null;
}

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
export const outline = (rotation: Rotation) => JSON.stringify([rotation.shipType, rotation.calls]);

export const sum = <T>(items: readonly T[], value: (item: T) => number) =>
  items.reduce((total, item) => total + value(item), 0);

export const shipCount = (design: Design) => sum(design.services, (service) => service.ships);
