// How two states of a case differ, and how two people's edits of one state are put together.
import { tableLabel } from './tableLabels';
import { isBlank, SETTINGS, text, type Row, type Tables } from './tables';

/** One cell that differs or, without a column, a whole row that was added or removed. */
export interface Difference {
  table: string;
  row: string;
  column?: string | undefined;
  before: Row | undefined;
  after: Row | undefined;
}

/** Where two people changed the same thing: `before` is the colleague's, `after` one's own. */
export type Clash = Difference;

export const idOf = ({ table, row, column }: Difference) => JSON.stringify([table, row, column]);

const keyed = new WeakMap<readonly Row[], Map<string, Row>>();

/** A table's rows by what they are about, so that they are found again wherever they have moved. */
export function byKey(table: string, rows: readonly Row[] = []): Map<string, Row> {
  const known = keyed.get(rows);
  if (known) return known;
  const { key } = tableLabel(table);
  const found = new Map<string, Row>();
  const seen = new Map<string, number>();
  for (const row of rows.filter((each) => !isBlank(each))) {
    const name = joined(key.map((column) => row[column])) || joined(Object.values(row));
    const nth = (seen.get(name) ?? 0) + 1;
    seen.set(name, nth);
    found.set(nth === 1 ? name : `${name} (${nth})`, row);
  }
  keyed.set(rows, found);
  return found;
}

const joined = (cells: Row[string][]) =>
  cells
    .map((cell) => text(cell).trim())
    .filter(Boolean)
    .join(', ');

const union = (...lists: Iterable<string>[]) => [...new Set(lists.flatMap((list) => [...list]))];

const differingColumns = (one: Row, other: Row) =>
  one === other
    ? []
    : union(Object.keys(one), Object.keys(other)).filter(
        (column) => text(one[column]).trim() !== text(other[column]).trim(),
      );

const same = (one: Row | undefined, other: Row | undefined) =>
  one && other ? differingColumns(one, other).length === 0 : one === other;

export function differences(from: Tables, to: Tables): Difference[] {
  return union(Object.keys(from), Object.keys(to))
    .filter((table) => from[table] !== to[table])
    .flatMap((table) => {
      const old = byKey(table, from[table]);
      const now = byKey(table, to[table]);
      return union(now.keys(), old.keys()).flatMap((row): Difference[] => {
        const found = { table, row, before: old.get(row), after: now.get(row) };
        if (found.before && found.after)
          return differingColumns(found.before, found.after).map((column) => ({ ...found, column }));
        return [table === SETTINGS ? { ...found, column: 'value' } : found];
      });
    });
}

/** Both people's changes to `base`. Where they clash, the colleague's stands unless its id is among `keepMine`. */
export function combined(base: Tables, mine: Tables, theirs: Tables, keepMine: ReadonlySet<string>) {
  const clashes: Clash[] = [];
  const winner = (clash: Clash) => {
    clashes.push(clash);
    return keepMine.has(idOf(clash)) ? clash.after : clash.before;
  };
  const combinedRow = (table: string, row: string, old?: Row, my?: Row, their?: Row): Row | undefined => {
    if (same(old, my) || same(my, their)) return their;
    if (same(old, their)) return my;
    const clash = { table, row, before: their, after: my };
    if (!my || !their) return winner(table === SETTINGS ? { ...clash, column: 'value' } : clash);
    const changedByMe = differingColumns(old ?? {}, my);
    const changedByThem = differingColumns(old ?? {}, their);
    const cells = differingColumns(my, their)
      .filter((column) => changedByMe.includes(column))
      .map(
        (column) => [column, (changedByThem.includes(column) ? winner({ ...clash, column }) : my)?.[column]] as const,
      );
    return { ...their, ...Object.fromEntries(cells) };
  };
  const tables = union(Object.keys(theirs), Object.keys(mine)).map((table): [string, Tables[string]] => {
    if (mine[table] === base[table]) return [table, theirs[table]];
    const old = byKey(table, base[table]);
    const my = byKey(table, mine[table]);
    const their = byKey(table, theirs[table]);
    const rows = union(my.keys(), their.keys()).flatMap<Row>(
      (row) => combinedRow(table, row, old.get(row), my.get(row), their.get(row)) ?? [],
    );
    return [table, rows];
  });
  return { tables: Object.fromEntries(tables), clashes };
}
