// Cells copied from a spreadsheet.
import { currency } from '../model/format';
import { columnLabel } from './tableLabels';
import { fold, type ColumnFormat, type Row } from './tables';

/** A spreadsheet copies tabs between cells, and quotes a cell that holds a tab or a line break. */
export function cellsOf(copied: string): string[][] {
  const lines: string[][] = [[]];
  const whole = copied.replace(/\r\n?/g, '\n').replace(/\n$/, '') + '\n';
  for (const [, quoted, plain, end] of whole.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy)) {
    lines.at(-1)?.push((quoted?.replaceAll('""', '"').replace(/\s+/g, ' ') ?? plain ?? '').trim());
    if (end === '\n') lines.push([]);
  }
  return lines.slice(0, -1);
}

function named(header: string, columns: ColumnFormat[]): string | undefined {
  return columns.find(({ name }) => {
    const { label, unit } = columnLabel(name);
    return [name, name.replace('usd', currency()), label, label + unit].map(fold).includes(fold(header));
  })?.name;
}

/**
 * The copied cells as rows of a table, or why they do not fit it. They go by their headers if they have any, and
 * otherwise rightwards from the column `first`.
 */
export function pastedRows(
  lines: string[][],
  columns: ColumnFormat[],
  first: number,
): { rows: Row[]; headed: boolean } | string {
  const [top = []] = lines;
  const headers = top.map((header) => named(header, columns));
  const headed = lines.length > 1 && 2 * headers.filter(Boolean).length > top.filter(Boolean).length;
  const targets = headed ? headers : columns.slice(first).map((column) => column.name);
  const body = headed ? lines.slice(1) : lines;
  const homeless = body
    .map((line) => line.findIndex((cell, at) => cell !== '' && targets[at] === undefined))
    .find((at) => at >= 0);
  if (homeless !== undefined)
    return headed
      ? `Nothing was pasted: this table has no column “${top[homeless] ?? ''}”. Rename it, or leave it out.`
      : 'Nothing was pasted: the cells reach past the last column. Start further left, or copy their headers too.';
  const twice = targets.findIndex((target, at) => target !== undefined && targets.indexOf(target) < at);
  if (twice >= 0) return `Nothing was pasted: the column “${top[twice] ?? ''}” is there twice.`;
  const rows = body.map((line) =>
    Object.fromEntries(line.flatMap((cell, at) => (targets[at] === undefined ? [] : [[targets[at], cell]]))),
  );
  return { rows, headed };
}
