// A case's tables and columns in a planner's words. One that is not listed here is shown under its own name.
import { currency, words } from '../model/format';
import { SETTINGS } from './tables';

interface TableLabel {
  title: string;
  note: string;
  /** The columns that tell one row from another. */
  key: string[];
  /** Offered only under “More tables” while it is empty. */
  rare?: true;
}

const TABLES: Record<string, TableLabel | undefined> = {
  [SETTINGS]: { title: 'Settings', key: ['setting'], note: '' },
  ports: {
    title: 'Ports',
    key: ['port'],
    note: 'Most ports are placed by their name or UN/LOCODE, and need no position.',
  },
  terminals: { title: 'Terminals', key: ['terminal'], note: 'Where ships call. The hub is a terminal too.' },
  ships: {
    title: 'Ship types',
    key: ['ship_type'],
    note: 'The types that you own or can charter. A blank charter limit means no limit.',
  },
  vessels: {
    title: 'Vessels',
    key: ['vessel'],
    note: 'Your owned ships and running charters. A blank rate is that of the ship type.',
  },
  'off-hire': {
    title: 'Off-hire',
    key: ['vessel', 'from'],
    note: 'Dry docks and other days on which a vessel cannot sail, until the day on which it is back.',
    rare: true,
  },
  adjustments: {
    title: 'Adjustments',
    key: ['terminal', 'from', 'note'],
    note: 'Adjustments of the forecast that came with a file. Those made under Demand count as well.',
    rare: true,
  },
  'charter-rates': {
    title: 'Charter rates',
    key: ['ship_type', 'from', 'min_days'],
    note: 'The hire of a new charter, by the day it begins and its term. Without a row, that of the ship type.',
    rare: true,
  },
  'berth-windows': {
    title: 'Berth windows',
    key: ['terminal', 'day', 'from'],
    note: 'When a call may begin, in local time, such as Tue, 06:00, 18:00. A terminal without rows is always open.',
    rare: true,
  },
  'current-services': {
    title: 'Today’s services',
    key: ['service'],
    note: 'The loops that you sail today. Join the calls with +, and leave out a hub at both ends.',
  },
  demand: {
    title: 'Typical week',
    key: ['terminal'],
    note: 'Used where a terminal has no history. Imports come from the hub, exports go to it.',
  },
  lanes: {
    title: 'Lanes',
    key: ['origin', 'destination'],
    note: 'Cargo between any two terminals, in place of a hub. Join terminals with + if any of them will do.',
    rare: true,
  },
  actuals: {
    title: 'Past weeks',
    key: ['week_start', 'terminal', 'origin', 'destination'],
    note: 'Your own volumes. Actuals uploaded under Data are laid over these, and are not shown here.',
    rare: true,
  },
  distances: {
    title: 'Distances',
    key: ['from', 'to', 'via'],
    note: 'Only those that you want to set yourself. The rest are plotted by sea.',
    rare: true,
  },
  'yearly-throughput': {
    title: 'Yearly throughput',
    key: ['terminal', 'year'],
    note: 'The whole terminal, both directions together.',
    rare: true,
  },
  'trade-shares': {
    title: 'Trade shares',
    key: ['country', 'month'],
    note: 'Spreads a year over its months. A year’s 24 figures add up to 100.',
    rare: true,
  },
  'monthly-throughput': {
    title: 'Monthly throughput',
    key: ['month', 'terminal'],
    note: 'The whole terminal, of which the line has its market share.',
    rare: true,
  },
  legs: {
    title: 'Leg rules',
    key: ['from', 'to', 'ship_type'],
    note: 'A leg between two ports that is forbidden, or has a fee or a wait.',
    rare: true,
  },
  passages: {
    title: 'Canals and straits',
    key: ['passage', 'ship_type'],
    note: 'The fee, wait and draft of one transit.',
    rare: true,
  },
  'port-calls': {
    title: 'Port calls',
    key: ['terminal', 'ship_type'],
    note: 'Replaces the terminal’s and the ship type’s own figures.',
    rare: true,
  },
  'freight-rates': {
    title: 'Freight rates',
    key: ['terminal'],
    note: 'Cargo with a rate may be declined, at the penalty.',
    rare: true,
  },
  'locked-services': {
    title: 'Locked services',
    key: ['calls'],
    note: 'Rotations that every plan must sail. Join the calls with +.',
    rare: true,
  },
};

export const TABLE_ORDER = Object.keys(TABLES);

export const tableLabel = (name: string): TableLabel =>
  TABLES[name] ?? { title: words(name.replaceAll('-', ' ')), key: [], note: '', rare: true };

/** The end of a column's name, and its unit. `¤` stands for the case's currency. */
const UNITS: [ending: string, unit: string][] = [
  ['usd_per_day', '¤ a day'],
  ['usd_per_teu', '¤ a TEU'],
  ['usd', '¤'],
  ['tons_per_hour', 't an hour'],
  ['tons_per_teu', 't a TEU'],
  ['tons', 't'],
  ['teu_per_hour', 'TEU an hour'],
  ['teu_per_week', 'TEU a week'],
  ['teu', 'TEU'],
  ['knots', 'knots'],
  ['meters', 'm'],
  ['hours', 'hours'],
  ['days', 'days'],
  ['percent', '%'],
  ['nautical_miles', 'nm'],
];

const COLUMNS: Record<string, string | undefined> = {
  unlocode: 'UN/LOCODE',
  eu_ets: 'In the EU ETS',
  imo: 'IMO number',
  min_days: 'Shortest term',
  facility_code: 'SMDG code',
  charter_in_usd_per_day: 'Hire',
  charter_out_usd_per_day: 'Income when let',
  owning_usd_per_day: 'Owning cost',
  operating_usd_per_day: 'Operating cost',
  usd_per_day: 'Hire or owning cost',
  lay_up_hours: 'Lay-up',
  set_up_hours: 'Set-up',
  min_speed_knots: 'Slowest speed',
  max_speed_knots: 'Fastest speed',
  max_transit_days: 'Longest transit',
  handling_teu_per_hour: 'Handling rate',
  handling_usd_per_teu: 'Handling cost',
  nautical_miles: 'Distance',
  teu: 'Throughput',
  tons_per_teu: 'Weight',
  import_tons_per_teu: 'Import weight',
  export_tons_per_teu: 'Export weight',
  max_length_meters: 'Longest ship',
  eca_nautical_miles: 'In sulphur areas',
};

export const inCurrency = (unit: string) => unit.replace('¤', currency());

export function columnLabel(name: string): { label: string; unit: string } {
  const [ending = '', unit = ''] = UNITS.find(([end]) => `_${name}`.endsWith(`_${end}`)) ?? [];
  return { label: COLUMNS[name] ?? words(name.slice(0, name.length - ending.length)).trim(), unit: inCurrency(unit) };
}
