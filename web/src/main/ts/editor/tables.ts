// A case as the editor holds it. The server says which columns there are, and alone judges what is in them.
import type { CaseFormat } from '../api/schema';
import type { StoredCase } from '../api/types';

export type { CaseFormat, ColumnFormat, TableFormat } from '../api/schema';

/** A stored value keeps its type, so that it is read back as it was. Whatever is typed or pasted is text. */
export type Cell = string | number | boolean | string[] | null | undefined;
export type Row = Readonly<Record<string, Cell>>;
/** By the table's name. The settings are a table too, of `setting` and `value`. */
export type Tables = Readonly<Record<string, readonly Row[] | undefined>>;

export interface Revision {
  number: number;
  tables: Tables;
}

export const SETTINGS = 'settings';

export function text(cell: Cell): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return Array.isArray(cell) ? cell.join(' + ') : String(cell ?? '');
}

export const isBlank = (row: Row) => Object.values(row).every((cell) => text(cell).trim() === '');

/** Without case, spaces and punctuation. */
export const fold = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const camel = (name: string) => name.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase());

/** A case with lanes has other columns in its actuals. */
export const formatFor = (stored: StoredCase, format: CaseFormat): CaseFormat =>
  stored.lanes.length === 0
    ? format
    : {
        ...format,
        tables: format.tables.map((table) => (table.name === format.laneActuals.name ? format.laneActuals : table)),
      };

export function revisionOf(stored: StoredCase, format: CaseFormat): Revision {
  const vessels = stored.vessels.map((vessel) => ({ ...vessel, tenure: vessel.tenure.toLowerCase() }));
  const lists = { ...stored, vessels } as unknown as Tables;
  const tables = format.tables.map(({ name, columns }): [string, Row[]] => {
    const fields = columns.map((column) => [column.name, camel(column.name)] as const);
    const rows = lists[camel(name)] ?? [];
    return [name, rows.map((row) => Object.fromEntries(fields.map(([column, field]) => [column, row[field]])))];
  });
  const settings = Object.entries(stored.settings).map(([setting, value]) => ({ setting, value }));
  return { number: stored.revision, tables: { [SETTINGS]: settings, ...Object.fromEntries(tables) } };
}

/** The case to send. Blank rows stay, so that the server counts rows as the editor does. */
export function bodyOf(tables: Tables, format: CaseFormat): Tables {
  const filled = format.tables.flatMap(({ name, columns }): [string, Row[]][] => {
    const rows = tables[name] ?? [];
    const used = columns.filter((column) => column.required || rows.some((row) => text(row[column.name]) !== ''));
    return rows.every(isBlank)
      ? []
      : [[name, rows.map((row) => Object.fromEntries(used.map((column) => [column.name, row[column.name] ?? null])))]];
  });
  return { [SETTINGS]: tables[SETTINGS], ...Object.fromEntries(filled) };
}

export const settingIn = (tables: Tables, key: string) =>
  text(tables[SETTINGS]?.find((row) => row.setting === key)?.value);

export const namesIn = (tables: Tables, table: string, column: string) =>
  [...new Set((tables[table] ?? []).map((row) => text(row[column]).trim()))].filter(Boolean);
