// The few figures that a first case needs, and the tables that they make.
import type { InputError } from '../api/types';

export type Entry = Readonly<Record<string, string | undefined>>;

export interface Line {
  settings: Entry;
  ports: Entry[];
  ships: Entry[];
  services: Entry[];
  /** Of the ports that were placed by hand, by name. */
  positions: Readonly<Record<string, { latitude: number; longitude: number } | undefined>>;
}

/** Prices and ships start as rough guesses for a short-sea line, to be replaced. */
export const FIRST_GUESS: Line = {
  settings: {
    sea_fuel_usd_per_ton: '600',
    port_fuel_usd_per_ton: '800',
    overflow_usd_per_teu: '400',
    change_cost_usd: '50000',
  },
  ports: [],
  ships: [
    {
      ship_type: 'Feeder 800',
      capacity_teu: '800',
      speed_knots: '16',
      sea_fuel_tons_per_day: '24',
      port_fuel_tons_per_day: '1.5',
      charter_in_usd_per_day: '8000',
      operating_usd_per_day: '5000',
      port_call_usd: '12000',
    },
    {
      ship_type: 'Feeder 1700',
      capacity_teu: '1700',
      speed_knots: '19',
      sea_fuel_tons_per_day: '48',
      port_fuel_tons_per_day: '2.4',
      charter_in_usd_per_day: '12000',
      operating_usd_per_day: '7000',
      port_call_usd: '18000',
    },
  ],
  services: [],
  positions: {},
};

export const HANDLING = { hub: '80', port: '40' };
const SHIP_HOURS = { lay_up_hours: '12', set_up_hours: '2' };

export const isEmpty = (entry: Entry) => Object.values(entry).every((value) => !value?.trim());

/** The hub first. */
export const portsOf = ({ settings, ports, positions }: Line) =>
  [settings.hub, ...ports.map(({ port }) => port)]
    .map((name) => name?.trim() ?? '')
    .filter(Boolean)
    .map((port) => ({ port, ...positions[port] }));

export function tablesOf(line: Line) {
  const hub = line.settings.hub?.trim() ?? '';
  const ports = line.ports.filter((entry) => !isEmpty(entry));
  const services = line.services.filter((entry) => !isEmpty(entry));
  const or = (value: string | undefined, usual: string) => (value?.trim() ? value : usual);
  return {
    settings: Object.entries(line.settings).map(([setting, value]) => ({ setting, value })),
    ports: portsOf(line).map((port) => ({ latitude: null, longitude: null, ...port })),
    terminals: [
      { terminal: hub, port: hub, handling_teu_per_hour: HANDLING.hub },
      ...ports.map(({ port = '', handling_teu_per_hour }) => ({
        terminal: port,
        port,
        handling_teu_per_hour: or(handling_teu_per_hour, HANDLING.port),
      })),
    ],
    demand: ports.map((entry) => ({
      terminal: entry.port ?? '',
      import_teu_per_week: or(entry.import_teu_per_week, '0'),
      export_teu_per_week: or(entry.export_teu_per_week, '0'),
    })),
    ships: line.ships.filter((entry) => !isEmpty(entry)).map((entry) => ({ ...SHIP_HOURS, ...entry })),
    ...(services.length > 0 && { 'current-services': services }),
  };
}

/** What an error is about, by the name that the planner typed: the form has no row numbers. */
export function subjectOf(line: Line, { file, row }: InputError): string | undefined {
  const tables: Record<string, Record<string, unknown>[] | undefined> = tablesOf(line);
  const entry = file && row ? tables[file]?.[row - 1] : undefined;
  return [entry?.terminal, entry?.port, entry?.service, entry?.ship_type].find(
    (name): name is string => typeof name === 'string' && name !== '',
  );
}
