// The gateway's answers, under the names that the pages use. Their fields are in schema.ts, which is generated.
import type { Plan } from '../model/plan';
import type * as Api from './schema';

export type {
  CaseStatus,
  DemandHistory as History,
  EvaluationReport as Evaluation,
  ForecastAccuracy as Accuracy,
  Identity as Me,
  InputError,
  LedgerEntry as Decision,
  Mark,
  PastWeek as PastStep,
  PeriodDiff,
  Revision as StoredCase,
  RevisionStamp,
  Scorecard,
  ScoredWeek,
  SeriesAccuracy,
  SettingsSheet as Settings,
  SettingValue as Setting,
  StoredAdjustment as Adjustment,
  StudyReport as Study,
  StudyRow,
  VersionDiff,
  WhatIf,
} from './schema';

/** A list of versions can leave their plans out. */
export type VersionSummary = Omit<Api.Version, Exclude<keyof Plan, 'totalCostUsd'>>;
export type Version = VersionSummary & Plan;
export type StudySummary = Omit<Api.StudyReport, 'runs' | 'table'>;
export type Volume = Pick<Api.CargoWeek, 'date' | 'importTeu' | 'exportTeu'>;
