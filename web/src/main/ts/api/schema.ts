// Written by `compatibility/run types` from the OpenAPI document. Do not edit.

export interface Aboard {
  lane: number;
  teu: number;
}

export interface Absence {
  charteredOut: boolean;
  from: string;
  reason: string;
  until?: string | null;
}

export interface AccessKey {
  cases?: string[] | null;
  createdAt: string;
  createdBy: string;
  expiresAt?: string | null;
  id: number;
  key?: string | null;
  name: string;
  requestsPerSecond?: number | null;
  revokedAt?: string | null;
  role: Role;
}

export interface Activity {
  cargo: Cargo;
  endHour: number;
  kind: ActivityKind;
  startHour: number;
  terminal: string;
}

export type ActivityKind = 'LOADING' | 'SAILING' | 'WAITING' | 'CALL' | 'DISCHARGING' | 'LAY_UP' | 'IDLE';

export interface ActualWeek {
  destination?: string[] | null;
  exportTeu: number;
  importTeu: number;
  origin?: string[] | null;
  terminal: string;
  teu?: number | null;
  weekStart: string;
}

export interface Adjustment {
  exportPercent: number;
  exportTeu: number;
  from: string;
  importPercent: number;
  importTeu: number;
  note: string;
  terminal: string;
  until?: string | null;
}

export interface AdjustmentRequest {
  destination?: string[] | null;
  exportPercent: number;
  exportTeu: number;
  from?: string | null;
  importPercent: number;
  importTeu: number;
  note?: string | null;
  origin?: string[] | null;
  percent: number;
  terminal?: string | null;
  teu: number;
  until?: string | null;
}

export interface Amendment {
  from: string;
  replaces?: string[] | null;
  services: Record<string, Rotation>;
  until?: string | null;
}

export interface Answer {
  answeredAt: string;
  caseRevision: number;
  forecastNumber: number;
  outcome: Outcome;
  planningDate: string;
  reason: string;
  stateSequence: number;
}

export interface Assumption {
  column: string;
  row?: string | null;
  table: string;
  value: string;
}

export interface AuditEntry {
  at: string;
  caller: string;
  caseId?: string | null;
  detail?: string | null;
  id: number;
  keyId?: number | null;
  method: string;
  path: string;
  requests: number;
  role: Role;
  status?: number | null;
}

export interface BerthWindow {
  day: string;
  from: string;
  terminal: string;
  to: string;
}

export interface BookedWeek {
  bookings: number;
  destination?: string[] | null;
  exportTeu: number;
  importTeu: number;
  origin?: string[] | null;
  portWideExportTeu: number;
  portWideImportTeu: number;
  terminal: string;
  teu?: number | null;
  weekStart: string;
}

export interface BookingReceipt {
  applied: number;
  repeated: number;
  rows: number;
  unplaced: number;
  warnings: string[];
}

export type BookingState = 'PLACED' | 'UNPLACED' | 'CANCELLED';

export interface BookingView {
  date?: string | null;
  from?: string | null;
  number: number;
  reason?: string | null;
  reference?: string | null;
  requestReference?: string | null;
  slots: Slot[];
  state: BookingState;
  status: string;
  teu: number;
  to?: string | null;
  warning?: string | null;
}

export interface Call {
  arrivalHour: number;
  departureHour: number;
  dischargedTeu: number;
  fitted?: ScheduledCall | null;
  loadedTeu: number;
  terminal: string;
}

export interface CallRule {
  handlingTeuPerHour?: number | null;
  portCallUsd?: number | null;
  setUpHours?: number | null;
  shipType?: string | null;
  terminal: string;
}

export interface Capacity {
  basis: string;
  destination?: string[] | null;
  direction?: CargoDirection | null;
  exportRoomTeu?: number | null;
  fits: boolean;
  importRoomTeu?: number | null;
  origin?: string[] | null;
  roomTeu?: number | null;
  routes?: CargoRoute[] | null;
  sailings: SailingRoom[];
  terminal?: string | null;
  teu: number;
  version: number;
  weekStart: string;
}

export interface Cargo {
  exportTeu: number;
  importTeu: number;
}

export type CargoDirection = 'import' | 'export';

export interface CargoRoute {
  legs: RouteLegRoom[];
  roomTeu: number;
  services: string[];
  terminals: string[];
  transitDays: number;
}

export interface CargoWeek {
  date: string;
  exportTeu: number;
  importTeu: number;
  terminals: number;
}

export interface CaseFormat {
  choices: Record<string, string[]>;
  laneActuals: TableFormat;
  tables: TableFormat[];
}

export interface CaseStatus {
  advice?: string | null;
  approval: string;
  archived: boolean;
  clock: string;
  commitments: CharterCommitment[];
  horizonStart: string;
  horizonWeeks: number;
  id: string;
  lastAnswer?: Answer | null;
  name: string;
  planningDate: string;
  proposal?: number | null;
  revision: number;
  startsFromCurrentServices: boolean;
  versionInForce?: number | null;
}

export interface CaseWarnings {
  revision: number;
  warnings: string[];
}

export interface Change {
  forced: boolean;
  from: string;
  reason: string;
  savingUsd: number;
  services: string[];
  steps: string[];
  until?: string | null;
}

export type CharterAction = 'CHARTER_IN' | 'REDELIVER' | 'CHARTER_OUT' | 'TAKE_BACK';

export interface CharterCommitment {
  from: string;
  maxCharteredIn?: number | null;
  maxCharteredOut?: number | null;
  minCharteredIn: number;
  minCharteredOut: number;
  shipType: string;
  until: string;
}

export interface CharterDecision {
  action: CharterAction;
  costUsd: number;
  effectiveDate: string;
  handovers: Handover[];
  noticeDate: string;
  services: Rotation[];
  shipType: string;
  ships: number;
  status: CharterDecisionStatus;
  terms: Term[];
  untilDate?: string | null;
}

export type CharterDecisionStatus = 'PLANNED' | 'ISSUED' | 'WITHDRAWN';

export interface CharterRate {
  from?: string | null;
  minDays: number;
  shipType: string;
  usdPerDay: number;
}

export interface Cii {
  attained: number;
  years: Rating[];
}

export interface ClockMove {
  date?: string | null;
}

export interface ClockReading {
  clock: string;
  date: string;
}

export interface ColumnFormat {
  kind: string;
  name: string;
  required: boolean;
}

export interface Connection {
  fromCall: number;
  fromService: number;
  teuPerWeek: number;
  waitHours: number;
}

export interface CopyRequest {
  to?: string | null;
}

export interface Costs {
  carbonUsd: number;
  changeUsd: number;
  charterInUsd: number;
  charterOutUsd: number;
  fuelEuUsd: number;
  handlingUsd: number;
  lostRevenueUsd: number;
  operatingUsd: number;
  overflowUsd: number;
  overlapUsd: number;
  owningUsd: number;
  passageFeesUsd: number;
  penaltyUsd: number;
  portCallsUsd: number;
  portFuelUsd: number;
  scheduleUsd: number;
  seaFuelUsd: number;
  sulphurUsd: number;
  ukCarbonUsd: number;
}

export interface CurrentService {
  calls: string[];
  service?: string | null;
  shipType: string;
  ships?: number | null;
}

export interface DeadLetter {
  deadAt: string;
  event: string;
  id: number;
  key: string;
  reason: string;
  service: string;
  topic: string;
}

export interface DeclinedCargo {
  exportTeuPerWeek: number;
  importTeuPerWeek: number;
  reason?: string | null;
  terminal: string;
}

export interface Delivery {
  attempts: number;
  id: number;
  lastOutcome?: string | null;
  nextAttemptAt?: string | null;
  notificationId: number;
  status: DeliveryStatus;
}

export type DeliveryStatus = 'PENDING' | 'DELIVERED' | 'FAILED';

export interface Demand {
  weekly: Record<string, Cargo>;
}

export interface DemandHistory {
  actuals: CargoWeek[];
  booked: CargoWeek[];
  forecast: ForecastWeek[];
  forecastNumber: number;
  history: HistoryMonth[];
  lanes: LaneSeries[];
  marks: Mark[];
  overridden: boolean;
  planningDate: string;
  terminal?: string | null;
  terminals: string[];
  warnings: string[];
}

export interface Design {
  cargo?: LaneCargo | null;
  carriedTeu: number;
  co2Tons: number;
  co2TonsPerTeu: number;
  costPerTeuUsd: number;
  costs: Costs;
  days: number;
  declined: DeclinedCargo[];
  fleet: FleetUse[];
  lowerBoundUsd?: number | null;
  notes: string[];
  optimal: boolean;
  overflow: Overflow[];
  services: Service[];
  solveSeconds: number;
  totalCostUsd: number;
  weeklyProfitUsd?: number | null;
}

export interface DesignLeg {
  ecaNauticalMiles: number;
  from: string;
  loadTeu: number;
  nauticalMiles: number;
  to: string;
  via: string[];
}

export type Direction = 'IMPORT' | 'EXPORT';

export interface Distance {
  ecaNauticalMiles?: number | null;
  from: string;
  nauticalMiles: number;
  to: string;
  via: string[];
}

export interface EvaluationReport {
  design: Design;
  feasible: boolean;
  violations: Violation[];
}

export interface EvaluationRequest {
  periodStart?: string | null;
  services?: unknown[] | null;
  settings?: Record<string, string> | null;
}

export interface Expectation {
  atMeanDemandUsd: number;
  changeUsd: number;
  overflowTeu: number;
  overflowUsd: number;
  p10OverflowTeu: number;
  p10Usd: number;
  p90OverflowTeu: number;
  p90Usd: number;
  sailingUsd: number;
}

export interface Expiry {
  decideBy: string;
  extend: boolean;
  text: string;
  until?: string | null;
}

export interface Extent {
  east: number;
  north: number;
  south: number;
  west: number;
}

export interface Findings {
  errors: InputError[];
  warnings: InputError[];
}

export interface FleetUse {
  charterInUsdPerDay: number;
  charterOutUsdPerDay: number;
  charteredIn: number;
  charteredOut: number;
  deployed: number;
  idle: number;
  owned: number;
  shipType: string;
}

export interface Forecast {
  caseRevision: number;
  cause: string;
  forecastNumber: number;
  lanes: LaneSeries[];
  marks: Mark[];
  overridden: boolean;
  publishedAt: string;
  series: SeriesForecast[];
  warnings: string[];
}

export interface ForecastAccuracy {
  forecastNumber: number;
  meanMase?: number | null;
  movingAverageErrorPercent?: number | null;
  series: SeriesAccuracy[];
  weeklyErrorPercent?: number | null;
}

export interface ForecastWeek {
  date: string;
  exportTeu: number;
  importTeu: number;
  mean: number;
  p10: number;
  p90: number;
}

export interface FreightRate {
  exportRevenueUsdPerTeu: number;
  importRevenueUsdPerTeu: number;
  penaltyUsdPerTeu: number;
  terminal: string;
}

export type Frequency = 'WEEKLY' | 'MONTHLY' | 'QUARTERLY' | 'YEARLY';

export interface Handover {
  day: string;
  extension: boolean;
  firstVoyage?: string | null;
  imo?: string | null;
  lastVoyage?: string | null;
  port?: string | null;
  vessel: string;
}

export interface HistoryMonth {
  date: string;
  exportTeu: number;
  importTeu: number;
  totalTeuPerWeek: number;
}

export type Holding = 'OWNED' | 'CHARTERED' | 'RELIEF';

export type IceClass = 'II' | 'IC' | 'IB' | 'IA' | 'IA_SUPER';

export interface Identity {
  cases?: string[] | null;
  expiresAt?: string | null;
  keyId?: number | null;
  name: string;
  requestsPerSecond?: number | null;
  role: Role;
  roles: Role[];
}

export interface InputError {
  column?: string | null;
  file?: string | null;
  message: string;
  row?: number | null;
}

export interface Lane {
  destination: string[];
  empty?: boolean | null;
  maxTransitDays?: number | null;
  origin: string[];
  penaltyUsdPerTeu: number;
  reeferShare?: number | null;
  revenueUsdPerTeu?: number | null;
  teuPerWeek: number;
  tonsPerTeu?: number | null;
}

export interface LaneCargo {
  lanes: LaneResult[];
  paths: PathResult[];
  services: LaneService[];
  weeklyRevenueUsd: number;
}

export interface LaneResult {
  carriedTeuPerWeek: number;
  declinedTeuPerWeek: number;
  destination: string[];
  key: string;
  lane: number;
  origin: string[];
  overflowTeuPerWeek: number;
  reason?: string | null;
  teuPerWeek: number;
  transitDays?: number | null;
  weeklyProfitUsd: number;
  weeklyRevenueUsd: number;
}

export interface LaneSeries {
  destination: string[];
  key: string;
  name: string;
  origin: string[];
}

export interface LaneService {
  bindingLimit: string;
  capacityTeu: number;
  cii?: Cii | null;
  co2Tons: number;
  costUsd: number;
  frequencyDays: number;
  idleHours: number;
  legs: LaneServiceLeg[];
  limits: LimitUse[];
  minSpeedKnots?: number | null;
  name: string;
  nauticalMiles: number;
  peakLoadTeu: number;
  portHours: number;
  rotation: string[];
  schedule: Call[];
  seaHours: number;
  shipType: string;
  ships: number;
  speedKnots: number;
  utilisation: number;
  voyageCostUsd: number;
  voyageHours: number;
  weeklyProfitUsd: number;
  weeklyRevenueUsd: number;
}

export interface LaneServiceLeg {
  ecaNauticalMiles: number;
  from: string;
  loadTeu: number;
  nauticalMiles: number;
  onBoard: Aboard[];
  slotUsd?: number | null;
  to: string;
  via: string[];
}

export interface LedgerEntry {
  action: CharterAction;
  corrects: number[];
  costUsd: number;
  effectiveDate: string;
  handovers: Handover[];
  issuedOn?: string | null;
  noticeDate: string;
  number: number;
  respondedBy?: string | null;
  response?: Response | null;
  services: Rotation[];
  shipType: string;
  ships: number;
  status: CharterDecisionStatus;
  terms: Term[];
  untilDate?: string | null;
  version: number;
}

export interface LegRoom {
  carries?: CargoDirection | null;
  freeTeu: number;
  from: string;
  loadTeu: number;
  to: string;
}

export interface LegRule {
  feeUsd: number;
  forbidden: boolean;
  from: string;
  shipType?: string | null;
  to: string;
  waitHours: number;
}

export interface LimitUse {
  after: string;
  capacity: number;
  limit: string;
  peak: number;
  unit: string;
  utilisation: number;
}

export interface LockedService {
  calls: string[];
  shipType: string;
}

export interface Mark {
  frequency: Frequency;
  from: string;
  kind: MarkKind;
  percent?: number | null;
  series: string;
  to: string;
}

export type MarkKind = 'CLOSED' | 'NOT_REPORTED' | 'STEP' | 'UNUSUAL' | 'MISSING' | 'NOT_OPEN';

export interface ModelScore {
  mase?: number | null;
  model: string;
  weight: number;
}

export interface MonthlyThroughput {
  exportTeu: number;
  importTeu: number;
  month: Record<string, unknown>;
  terminal: string;
}

export interface NetworkFigures {
  co2Tons: number;
  costPerTeuUsd: number;
  deployedShips: Record<string, number>;
  lowerBoundUsd?: number | null;
  optimal: boolean;
  ownedShips: Record<string, number>;
  plan?: PlanFigures | null;
  services: number;
}

export interface NewKey {
  cases?: string[] | null;
  expiresAt?: string | null;
  name: string;
  requestsPerSecond?: number | null;
  role: Role;
}

export interface NewWebhook {
  cases?: string[] | null;
  types?: string[] | null;
  url: string;
}

export interface Notification {
  caseId?: string | null;
  data: Record<string, unknown>;
  id: number;
  timestamp: string;
  type: string;
}

export interface OffHire {
  from: string;
  reason?: string | null;
  until: string;
  vessel: string;
}

export interface Offer {
  charterDecisions: CharterDecision[];
  proposal?: Proposal | null;
  reason: string;
  totalCostUsd: number;
}

export type Outcome = 'PROPOSED' | 'KEPT' | 'FAILED';

export interface Outturn {
  carriedTeu: number;
  costPerTeuUsd: number;
  declinedTeu: number;
  leftBehindTeu: number;
  offeredTeu: number;
  overrunWeeks: number;
  utilisation: number;
  weeksWithCargoLeft: number;
}

export interface Overflow {
  called: boolean;
  exportTeuPerWeek: number;
  importTeuPerWeek: number;
  reason?: string | null;
  terminal: string;
}

export interface PageAccessKey {
  items: AccessKey[];
  nextCursor?: string | null;
}

export interface PageActualWeek {
  items: ActualWeek[];
  nextCursor?: string | null;
}

export interface PageAuditEntry {
  items: AuditEntry[];
  nextCursor?: string | null;
}

export interface PageBookedWeek {
  items: BookedWeek[];
  nextCursor?: string | null;
}

export interface PageBookingView {
  items: BookingView[];
  nextCursor?: string | null;
}

export interface PageCaseStatus {
  items: CaseStatus[];
  nextCursor?: string | null;
}

export interface PageDeadLetter {
  items: DeadLetter[];
  nextCursor?: string | null;
}

export interface PageDelivery {
  items: Delivery[];
  nextCursor?: string | null;
}

export interface PageLedgerEntry {
  items: LedgerEntry[];
  nextCursor?: string | null;
}

export interface PageNotification {
  items: Notification[];
  nextCursor?: string | null;
}

export interface PageRevisionStamp {
  items: RevisionStamp[];
  nextCursor?: string | null;
}

export interface PageScenario {
  items: Scenario[];
  nextCursor?: string | null;
}

export interface PageStoredAdjustment {
  items: StoredAdjustment[];
  nextCursor?: string | null;
}

export interface PageStudyReport {
  items: StudyReport[];
  nextCursor?: string | null;
}

export interface PageVersion {
  items: Version[];
  nextCursor?: string | null;
}

export interface PageWebhook {
  items: Webhook[];
  nextCursor?: string | null;
}

export interface Passage {
  draftMeters?: number | null;
  feeUsd: number;
  passage: string;
  shipType?: string | null;
  waitHours: number;
}

export interface PastForecast {
  actual: number;
  date: string;
  forecast: number;
  movingAverage?: number | null;
  origin: string;
}

export interface PastWeek {
  actual: number;
  date: string;
  forecast: number;
  movingAverage?: number | null;
}

export interface PathResult {
  handlingUsdPerTeu: number;
  lane: number;
  rides: Ride[];
  services: string[];
  terminals: string[];
  teuPerWeek: number;
  transitDays: number;
}

export interface Performance {
  expected: Outturn;
  risk: Risk;
  services: SailedService[];
  weeks: SailedWeek[];
}

export interface Period {
  demand: Demand;
  design: Design;
  expectation?: Expectation | null;
  performance: Performance;
  start: string;
  weekCosts: WeekCost[];
  weeks: number;
}

export interface PeriodDiff {
  added: Rotation[];
  costChangeUsd?: number | null;
  costUsd: number;
  removed: Rotation[];
  shipChanges: Record<string, number>;
  start: string;
  unchanged: number;
  weeks: number;
}

export interface Place {
  latitude: number;
  longitude: number;
  port: string;
}

export interface Plan {
  charterDecisions: CharterDecision[];
  expectation?: Expectation | null;
  notes: string[];
  periods: Period[];
  proposal?: Proposal | null;
  seasons: Season[];
  ships: ShipPlan[];
  totalCostUsd: number;
}

export interface PlanFigures {
  charterDecisions: number;
  expected: Outturn;
  periodWeeks: number[];
  risk: Risk;
}

export interface Point {
  date: string;
  mean: number;
  p10: number;
  p90: number;
}

export interface Port {
  country?: string | null;
  draftMeters?: number | null;
  euEts?: boolean | null;
  iceClass?: IceClass | null;
  iceMonths: number[];
  latitude?: number | null;
  longitude?: number | null;
  maxLengthMeters?: number | null;
  port: string;
  region?: string | null;
  timeZone?: string | null;
  unlocode?: string | null;
}

export interface PortPlacement {
  doubts: string[];
  map: SeaMap;
  unplaced: string[];
}

export interface PortTime {
  date: string;
  time: string;
  utc: string;
  weekday: string;
}

export interface PortToPlace {
  country?: string | null;
  latitude?: number | null;
  longitude?: number | null;
  port?: string | null;
  unlocode?: string | null;
}

export interface PortsToPlace {
  ports?: PortToPlace[] | null;
}

export interface Problem {
  detail: string;
  errors: InputError[];
  status: number;
  title: string;
  type: string;
}

export interface Proposal {
  changes: Change[];
  decideBy?: string | null;
  from: string;
  keepOverflowTeu: number;
  keepUsd: number;
  savingErrorUsd: number;
  savingUsd: number;
  weeks: number;
}

export interface Provenance {
  algorithm: string;
  baseVersion: number;
  caseRevision: number;
  forecastNumber: number;
  generation: number;
  planningDate: string;
  proposedBy?: string | null;
  seed: number;
  stateSequence: number;
  threads: number;
  timeLimitSeconds: number;
}

export interface Rating {
  rating: string;
  required: number;
  year: number;
}

export interface Receipt {
  changedRows: number;
  rows: number;
}

export interface ReplanProgress {
  step: ReplanStep;
}

export type ReplanStep = 'FORECASTING' | 'PLANNING' | 'DONE';

export type Response = 'CONFIRMED' | 'DECLINED';

export interface Revision {
  actuals: WeeklyVolume[];
  adjustments: Adjustment[];
  berthWindows: BerthWindow[];
  charterRates: CharterRate[];
  currentServices: CurrentService[];
  demand: TypicalDemand[];
  distances: Distance[];
  freightRates: FreightRate[];
  id: string;
  lanes: Lane[];
  legs: LegRule[];
  lockedServices: LockedService[];
  monthlyThroughput: MonthlyThroughput[];
  offHire: OffHire[];
  passages: Passage[];
  portCalls: CallRule[];
  ports: Port[];
  revision: number;
  scheduled: boolean;
  settings: Record<string, string>;
  ships: ShipType[];
  terminals: Terminal[];
  tradeShares: TradeShare[];
  vessels: Vessel[];
  yearlyThroughput: YearlyThroughput[];
}

export interface RevisionStamp {
  createdAt: string;
  createdBy: string;
  revision: number;
}

export interface Ride {
  fromCall: number;
  service: number;
  toCall: number;
}

export interface Risk {
  meanLeftBehindTeu: number;
  meanOverrunWeeks: number;
  p90LeftBehindTeu: number;
  samplePaths: number;
  serviceLevel: number;
}

export type Role = 'viewer' | 'booking' | 'planner' | 'admin';

export interface Rotation {
  calls: string[];
  hub?: string | null;
  shares?: Share[] | null;
  shipType: string;
  ships?: number | null;
}

export interface RouteLegRoom {
  freeTeu: number;
  from: string;
  loadTeu: number;
  service: string;
  to: string;
}

export interface RoutingSolution {
  cost: number;
  routes: number[][];
}

export type Rule = 'FORM' | 'COVERAGE' | 'SPLIT' | 'HUB' | 'CAPACITY' | 'VOYAGE_LIMIT' | 'TRANSIT_LIMIT' | 'CYCLE' | 'DRAFT' | 'LEG' | 'CHARTER_LIMIT' | 'LOCK' | 'SERVICE_LEVEL' | 'LENGTH' | 'ICE_CLASS' | 'WINDOW' | 'BERTH';

export interface SailedLeg {
  from: string;
  meanUtilisation: number;
  peakUtilisation: number;
  to: string;
}

export interface SailedService {
  leftBehindTeu: number;
  legs: SailedLeg[];
  meanUtilisation: number;
  overrunWeeks: string[];
  peakUtilisation: number;
  serviceLevel: number;
}

export interface SailedWeek {
  carriedTeu: number;
  declinedTeu: number;
  leftBehindTeu: number;
  offeredTeu: number;
  overrunServices: number;
  start: string;
  utilisation: number;
}

export interface SailingRoom {
  arrival: string;
  capacityTeu: number;
  exportRoomTeu: number;
  importRoomTeu: number;
  legs: LegRoom[];
  serviceCode: string;
  shipType: string;
  shuttle: boolean;
  voyageNumber: string;
}

export interface Scenario {
  amendments?: Amendment[] | null;
  askedAt: string;
  assumptions: Assumption[];
  createdAt: string;
  createdBy: string;
  figures?: ScenarioFigures | null;
  name: string;
  note: string;
  number: number;
  status: ScenarioStatus;
  version?: number | null;
}

export interface ScenarioFigures {
  reason: string;
  savingUsd?: number | null;
  totalCostUsd?: number | null;
}

export interface ScenarioPlan {
  objection?: string | null;
  offer?: Offer | null;
  outdated?: string | null;
  plan: Plan;
  provenance: Provenance;
}

export interface ScenarioRequest {
  assumptions?: Assumption[] | null;
  changes?: number[] | null;
  from?: string | null;
  name?: string | null;
  note?: string | null;
  services?: unknown[] | null;
  until?: string | null;
  version?: number | null;
}

export type ScenarioStatus = 'PLANNING' | 'PLANNED' | 'FAILED' | 'UNPLANNED';

export interface ScheduledCall {
  arrivalHour: number;
  bufferHours: number;
  connections: Connection[];
  departureHour: number;
  localArrival: string;
  localDeparture: string;
  speedKnots: number;
  terminal: string;
  windowUsdPerWeek: number;
}

export interface Scorecard {
  actualCostUsd: number;
  actualOverflowTeu: number;
  notes: string[];
  plannedCostUsd: number;
  plannedOverflowTeu: number;
  servicesReplaced: number;
  weeks: ScoredWeek[];
}

export interface ScoredWeek {
  actual: WeekCost;
  planned: WeekCost;
  servicesReplaced: number;
  start: string;
  unreported: string[];
  version: number;
}

export interface SeaMap {
  extent?: Extent | null;
  land: number[][];
  paths: SeaPath[];
  ports: Place[];
  terminals: Record<string, string>;
}

export interface SeaPath {
  from: string;
  nauticalMiles: number;
  points: number[][];
  to: string;
  via: string[];
}

export interface Season {
  co2Tons: number;
  demandRule: string;
  expected: Outturn;
  fleetRule: string;
  ownedShips: Record<string, number>;
  periodRule: string;
  risk: Risk;
  start: string;
  totalCostUsd: number;
  weeks: number;
}

export interface SeriesAccuracy {
  biasPercent?: number | null;
  destination?: string[] | null;
  direction: string;
  frequency: Frequency;
  mase?: number | null;
  model: string;
  models: ModelScore[];
  movingAverageErrorPercent?: number | null;
  name: string;
  origin?: string[] | null;
  pastForecasts: PastForecast[];
  terminal: string;
  weeklyErrorPercent?: number | null;
  weeks: PastWeek[];
}

export interface SeriesForecast {
  model: string;
  name: string;
  points: Point[];
}

export interface Service {
  bindingLimit?: string | null;
  calls: string[];
  capacityTeu: number;
  cii?: Cii | null;
  co2Tons: number;
  co2TonsPerTeu: number;
  costUsd: number;
  exportTeu: number;
  fixedDays: boolean;
  frequencyDays: number;
  hub: string;
  idleHours: number;
  importTeu: number;
  legs: DesignLeg[];
  limits: LimitUse[];
  name?: string | null;
  nauticalMiles: number;
  overflowTeuPerWeek: number;
  peakLoadTeu: number;
  portHours: number;
  schedule: ScheduledCall[];
  seaHours: number;
  shares?: Share[] | null;
  shipType: string;
  ships: number;
  shuttle: boolean;
  speedKnots: number;
  timetable: Activity[];
  utilisation: number;
  voyageCostUsd: number;
  voyageHours: number;
}

export interface SettingValue {
  defaultValue?: string | null;
  key: string;
  meaning: string;
  value?: string | null;
}

export interface SettingsSheet {
  revision: number;
  settings: SettingValue[];
}

export interface Share {
  exportShare: number;
  importShare: number;
}

export interface ShipPlan {
  absences: Absence[];
  advice?: Expiry | null;
  from?: string | null;
  holding: Holding;
  imo?: string | null;
  named: boolean;
  shipType: string;
  until?: string | null;
  vessel: string;
  voyages: ShipVoyage[];
}

export interface ShipType {
  capacityTeu: number;
  charterInUsdPerDay: number;
  charterLimit?: number | null;
  charterOutUsdPerDay: number;
  deadweightTons?: number | null;
  draftMeters?: number | null;
  grossTonnage?: number | null;
  iceClass?: IceClass | null;
  idleFuelTonsPerHour: number;
  layUpHours: number;
  lengthMeters?: number | null;
  maxSpeedKnots?: number | null;
  minSpeedKnots?: number | null;
  operatingUsdPerDay: number;
  owned: number;
  owningUsdPerDay: number;
  portCallUsd: number;
  portFuelTonsPerHour: number;
  reeferPlugs?: number | null;
  scrubber?: boolean | null;
  seaFuelTonsPerHour: number;
  setUpHours: number;
  shipType: string;
  speedKnots: number;
  storesTons?: number | null;
}

export interface ShipVoyage {
  code: string;
  end: string;
  number: string;
  service: string;
  start: string;
  terminal: string;
}

export interface Slot {
  destination?: string[] | null;
  direction: Direction;
  origin?: string[] | null;
  portWide: boolean;
  terminal: string;
  weekStart: string;
}

export interface Stored {
  advice?: string | null;
  approval: string;
  archived: boolean;
  clock: string;
  commitments: CharterCommitment[];
  horizonStart: string;
  horizonWeeks: number;
  id: string;
  lastAnswer?: Answer | null;
  name: string;
  planningDate: string;
  proposal?: number | null;
  revision: number;
  startsFromCurrentServices: boolean;
  versionInForce?: number | null;
  warnings: string[];
}

export interface StoredAdjustment {
  destination?: string[] | null;
  exportPercent: number;
  exportTeu: number;
  from: string;
  importPercent: number;
  importTeu: number;
  madeAt: string;
  madeBy: string;
  note: string;
  number: number;
  origin?: string[] | null;
  percent?: number | null;
  terminal: string;
  teu?: number | null;
  until?: string | null;
}

export interface StudyReport {
  caseRevision: number;
  cheapest?: number | null;
  createdAt: string;
  createdBy: string;
  forecastNumber?: number | null;
  number: number;
  plans: boolean;
  runs: StudyRow[];
  runsDone: number;
  runsTotal: number;
  settings: Record<string, string>;
  status: StudyReportStatus;
  table: Record<string, unknown>[];
  vary: Record<string, string[]>;
}

export type StudyReportStatus = 'RUNNING' | 'DONE' | 'CANCELLED';

export interface StudyRequest {
  plans?: boolean | null;
  settings?: Record<string, string> | null;
  timeLimitSeconds?: number | null;
  vary?: Record<string, string[]> | null;
}

export interface StudyRow {
  cause?: string | null;
  feasible: boolean;
  network?: NetworkFigures | null;
  number: number;
  routing?: RoutingSolution | null;
  settings: Record<string, string>;
  solveSeconds: number;
  totalCostUsd?: number | null;
}

export interface TableFormat {
  columns: ColumnFormat[];
  name: string;
}

export interface TableReceipt {
  changedRows: number;
  rows: number;
  warnings: string[];
}

export type Tenure = 'OWNED' | 'CHARTERED';

export interface Term {
  ships: number;
  untilDate: string;
}

export interface Terminal {
  berths?: number | null;
  draftMeters?: number | null;
  exportEmptyShare?: number | null;
  exportReeferShare?: number | null;
  exportTonsPerTeu?: number | null;
  facilityCode?: string | null;
  handlingTeuPerHour: number;
  handlingUsdPerTeu: number;
  importEmptyShare?: number | null;
  importReeferShare?: number | null;
  importTonsPerTeu?: number | null;
  marketShare?: number | null;
  maxLengthMeters?: number | null;
  maxTransitDays?: number | null;
  overflowUsdPerTeu?: number | null;
  port: string;
  terminal: string;
  transshipmentUsdPerTeu?: number | null;
}

export interface Timetable {
  voyages: TimetableVoyage[];
}

export interface TimetableCall {
  arrival: PortTime;
  departure: PortTime;
  terminal: string;
}

export interface TimetableVoyage {
  calls: TimetableCall[];
  code: string;
  imo?: string | null;
  number: string;
  period: number;
  place: number;
  service: string;
  start: string;
  vessel: string;
}

export interface TradeShare {
  country: string;
  exportPercent: number;
  importPercent: number;
  month: Record<string, unknown>;
}

export interface TypicalDemand {
  exportTeuPerWeek: number;
  importTeuPerWeek: number;
  terminal: string;
}

export interface Version {
  changes: string[];
  charterDecisions?: CharterDecision[] | null;
  createdAt: string;
  decidedAt?: string | null;
  decidedBy?: string | null;
  expectation?: Expectation | null;
  notes?: string[] | null;
  number: number;
  periods?: Period[] | null;
  proposal?: Proposal | null;
  provenance: Provenance;
  reason: string;
  savingUsd?: number | null;
  seasons?: Season[] | null;
  ships?: ShipPlan[] | null;
  status: VersionChangedStatus;
  totalCostUsd: number;
}

export type VersionChangedStatus = 'PROPOSED' | 'IN_FORCE' | 'REJECTED' | 'SUPERSEDED';

export interface VersionDiff {
  against: number;
  charterDecisions: CharterDecision[];
  costChangeUsd: number;
  number: number;
  periods: PeriodDiff[];
}

export interface Vessel {
  imo?: string | null;
  service?: string | null;
  shipType: string;
  tenure: Tenure;
  until?: string | null;
  usdPerDay?: number | null;
  vessel: string;
}

export interface Violation {
  message: string;
  rule: Rule;
  service?: number | null;
}

export interface Webhook {
  cases?: string[] | null;
  createdAt: string;
  createdBy: string;
  disabledAt?: string | null;
  id: number;
  secret?: string | null;
  types?: string[] | null;
  url: string;
}

export interface WeekCost {
  capitalUsd: number;
  changeUsd: number;
  costUsd: number;
  offeredTeu: number;
  overflowTeu: number;
  overflowUsd: number;
  start: string;
  voyagesUsd: number;
}

export interface WeeklyVolume {
  exportTeu: number;
  importTeu: number;
  terminal: string;
  weekStart: string;
}

export interface WhatIf {
  createdAt: string;
  createdBy: string;
  design?: Design | null;
  error?: string | null;
  number: number;
  status: WhatIfStatus;
}

export interface WhatIfRequest {
  lockedServices?: unknown[] | null;
  periodStart?: string | null;
  settings?: Record<string, string> | null;
  timeLimitSeconds?: number | null;
}

export type WhatIfStatus = 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';

export interface YearlyThroughput {
  terminal: string;
  teu: number;
  year: number;
}
