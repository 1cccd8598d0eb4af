// The gateway's answers. Only the fields that the pages use.
import type { CharterDecision, Design, Plan, Rotation, WeekCost } from '../model/plan';

export interface Me {
  name: string;
  role: 'viewer' | 'booking' | 'planner' | 'admin';
  roles: Me['role'][];
  /** Absent for every case. */
  cases?: string[] | null;
  keyId?: number | null;
}
export interface InputError {
  file?: string | null;
  row?: number | null;
  column?: string | null;
  message: string;
}

export interface CaseStatus {
  id: string;
  name: string;
  revision: number;
  clock: 'live' | 'replay';
  approval: 'manual' | 'automatic';
  planningDate: string;
  versionInForce: number | null;
  proposal: number | null;
  archived: boolean;
  /** Whether there is a version 0: the case’s own services, in force until the first version is. */
  startsFromCurrentServices: boolean;
  advice: string | null;
  lastAnswer: {
    outcome: 'PROPOSED' | 'KEPT' | 'FAILED';
    reason: string;
    caseRevision: number;
    answeredAt: string;
  } | null;
}

export interface VersionSummary {
  number: number;
  status: 'PROPOSED' | 'IN_FORCE' | 'REJECTED' | 'SUPERSEDED';
  totalCostUsd: number;
  reason: string;
  changes: string[];
  savingUsd: number | null;
  createdAt: string;
  decidedBy: string | null;
  provenance: { baseVersion: number; planningDate: string };
}
export type Version = VersionSummary & Plan;

export interface PeriodDiff {
  start: string;
  weeks: number;
  costUsd: number;
  costChangeUsd: number | null;
  added: Rotation[];
  removed: Rotation[];
  unchanged: number;
  shipChanges: Record<string, number>;
}
export interface VersionDiff {
  periods: PeriodDiff[];
  charterDecisions: CharterDecision[];
}

export interface Decision extends CharterDecision {
  number: number;
  version: number;
  corrects: number[];
  response: 'CONFIRMED' | 'DECLINED' | null;
  respondedBy: string | null;
}

/** A revision as it is stored. Its other tables are there too, under their names in camel case. */
export interface StoredCase {
  revision: number;
  settings: Record<string, string>;
  vessels: { vessel: string; shipType: string; tenure: string; until?: string | null }[];
}

export interface RevisionStamp {
  revision: number;
  createdAt: string;
  createdBy: string;
}

export interface Setting {
  key: string;
  value: string | null;
  defaultValue: string | null;
  meaning: string;
}
export interface Settings {
  revision: number;
  settings: Setting[];
}

export interface Volume {
  date: string;
  importTeu: number;
  exportTeu: number;
}
export interface History {
  terminals: string[];
  overridden: boolean;
  history: (Volume & { totalTeuPerWeek: number })[];
  actuals: (Volume & { terminals: number })[];
  booked: Volume[];
  forecast: (Volume & { mean: number; p10: number; p90: number })[];
  warnings: string[];
  marks: Mark[];
}
export interface Mark {
  series: string;
  kind: 'CLOSED' | 'NOT_REPORTED' | 'STEP' | 'UNUSUAL' | 'MISSING' | 'NOT_OPEN';
  frequency: 'WEEKLY' | 'MONTHLY';
  from: string;
  to: string;
  percent: number | null;
}
export interface Adjustment {
  number: number;
  terminal: string;
  from: string;
  until: string | null;
  importTeu: number;
  exportTeu: number;
  importPercent: number;
  exportPercent: number;
  note: string;
  madeBy: string;
}

export interface PastStep {
  date: string;
  forecast: number;
  actual: number;
  movingAverage: number | null;
}
export interface SeriesAccuracy {
  name: string;
  terminal: string;
  model: string;
  mase: number | null;
  biasPercent: number | null;
  weeklyErrorPercent: number | null;
  frequency: 'WEEKLY' | 'MONTHLY';
  pastForecasts: PastStep[];
  weeks: PastStep[];
}
export interface Accuracy {
  meanMase: number | null;
  weeklyErrorPercent: number | null;
  series: SeriesAccuracy[];
}

export interface ScoredWeek {
  start: string;
  version: number;
  planned: WeekCost;
  actual: WeekCost;
  servicesReplaced: number;
  unreported: string[];
}
export interface Scorecard {
  plannedCostUsd: number;
  actualCostUsd: number;
  plannedOverflowTeu: number;
  actualOverflowTeu: number;
  servicesReplaced: number;
  weeks: ScoredWeek[];
  notes: string[];
}

export interface Evaluation {
  design: Design;
  violations: { service: number | null; message: string }[];
}
export interface WhatIf {
  number: number;
  status: 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';
  design: Design | null;
  error: string | null;
}

export interface StudyRow {
  number: number;
  settings: Record<string, string>;
  cause: string | null;
  totalCostUsd: number | null;
  network: {
    optimal: boolean;
    costPerTeuUsd: number;
    co2Tons: number;
    services: number;
    deployedShips: Record<string, number>;
  } | null;
}
export interface StudySummary {
  number: number;
  status: 'RUNNING' | 'DONE' | 'CANCELLED';
  runsDone: number;
  runsTotal: number;
  vary: Record<string, string[]>;
  plans: boolean;
}
export interface Study extends StudySummary {
  runs: StudyRow[];
}
