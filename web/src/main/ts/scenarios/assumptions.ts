// What a scenario can assume, and how that reads.
import type { Assumption, Scenario } from '../api/schema';
import { choiceLabel, settingLabel } from '../editor/settingLabels';
import { columnLabel, inCurrency } from '../editor/tableLabels';
import { addDays, count, day, words } from '../model/format';

export const KINDS = [
  { table: 'demand', label: 'Demand', column: 'percent' },
  { table: 'ships', label: 'Ship type', column: 'charter_in_usd_per_day' },
  { table: 'settings', label: 'Price or setting', column: 'sea_fuel_usd_per_ton' },
  { table: 'terminals', label: 'Terminal', column: 'handling_teu_per_hour' },
];

export function labelOf({ table, column }: Pick<Assumption, 'table' | 'column'>): { label: string; unit: string } {
  if (table === 'demand') return { label: 'Demand', unit: '% more, or less with a minus' };
  if (table !== 'settings') return columnLabel(column);
  const setting = settingLabel(column);
  return { label: setting?.label ?? words(column), unit: inCurrency(setting?.unit ?? '') };
}

function inWords(assumption: Assumption): string {
  const { table, row, column, value } = assumption;
  if (table === 'demand') return `${row ?? 'All'} demand ${/^[+-]/.test(value) ? '' : '+'}${value}%`;
  const { label, unit } = labelOf(assumption);
  const shown = /^[a-z-]+$/.test(value) ? choiceLabel(column, value) : value;
  return `${label}${row ? ` of ${row}` : ''}: ${value === '' ? 'blank' : `${shown} ${unit}`.trim()}`;
}

export function servicesInWords({ amendments }: Scenario): string {
  const first = amendments?.[0];
  if (!first) return 'Services chosen by feedernet';
  if (amendments.some((each) => each.replaces)) return 'Some of a proposal’s changes';
  const until = first.until ? ` to ${day(addDays(first.until, -1))}` : '';
  return `Your ${count(Object.keys(first.services).length, 'service')}, from ${day(first.from)}${until}`;
}

export const summary = (scenario: Scenario) => [...scenario.assumptions.map(inWords), servicesInWords(scenario)];
