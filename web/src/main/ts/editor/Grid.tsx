import { Fragment, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { count, number } from '../model/format';
import { useDesk } from '../shell/desk';
import { Card, Notice } from '../ui/parts';
import { byKey } from './changes';
import { cellsOf, pastedRows } from './paste';
import { columnLabel, tableLabel } from './tableLabels';
import { fold, namesIn, text, type ColumnFormat, type Row, type TableFormat, type Tables } from './tables';
import type { Editing } from './useDraft';
import { sentence, worst, type Finding } from './useFindings';

const PAGE = 50;
const EXAMPLES: Record<string, string | undefined> = { date: 'yyyy-mm-dd', month: 'yyyy-mm' };

function suggestions(table: string, { name, kind }: ColumnFormat, tables: Tables): string[] {
  if (kind === 'flag') return ['yes', 'no'];
  if (name === 'tenure') return ['owned', 'chartered'];
  if (name === 'ship_type' && table !== 'ships') return namesIn(tables, 'ships', name);
  if (name === 'terminal' && table !== 'terminals') return namesIn(tables, 'terminals', name);
  return ['port', 'from', 'to'].includes(name) && table !== 'ports' ? namesIn(tables, 'ports', 'port') : [];
}

/** Enter and the arrows go up and down a column, as in a spreadsheet. A list of names keeps the arrows for itself. */
function moveByKey(event: KeyboardEvent<HTMLInputElement>) {
  const input = event.currentTarget;
  const arrow = input.list ? 0 : Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
  const step = event.key === 'Enter' ? (event.shiftKey ? -1 : 1) : arrow;
  if (step === 0) return;
  event.preventDefault();
  const column = [...(input.closest('tbody')?.querySelectorAll<HTMLInputElement>(`input[name="${input.name}"]`) ?? [])];
  column[column.indexOf(input) + step]?.select();
  column[column.indexOf(input) + step]?.focus();
}

/** One table of the case, to type and paste in. Its last line is always a new row. */
export function Grid({ format, editing, findings }: { format: TableFormat; editing: Editing; findings: Finding[] }) {
  const { mayPlan } = useDesk();
  const { name: table, columns } = format;
  const { title, note } = tableLabel(table);
  const rows = editing.tables[table] ?? [];
  // The rows found stay as they are while they are edited, whether or not they still match.
  const [search, setSearch] = useState<{ words: string; hidden: ReadonlySet<number> }>({
    words: '',
    hidden: new Set(),
  });
  const [wantedPage, setPage] = useState(0);
  const [pasted, setPasted] = useState<{ tone: 'good' | 'bad'; message: string }>();

  const listed = [...rows.keys(), ...(mayPlan ? [rows.length] : [])].filter(
    (at) => at === rows.length || !search.hidden.has(at),
  );
  const pages = Math.max(1, Math.ceil((listed.length - Number(mayPlan)) / PAGE));
  const page = Math.min(wantedPage, pages - 1);
  const shown = listed.slice(page * PAGE, page === pages - 1 ? undefined : (page + 1) * PAGE);
  const lists = columns.map((column) => suggestions(table, column, editing.tables));
  const edited = editedCells(table, editing);
  const elsewhere = findings.filter((each) => !each.about || !shown.includes((each.row ?? 0) - 1));

  const find = (words: string, among = rows) => {
    const misses = (row: Row) =>
      !Object.values(row).some((cell) => text(cell).toLowerCase().includes(words.trim().toLowerCase()));
    setSearch({ words, hidden: new Set(words.trim() ? among.flatMap((row, at) => (misses(row) ? [at] : [])) : []) });
  };
  const type = (at: number, column: string, value: string) => {
    const next = [...rows];
    next[at] = { ...rows[at], [column]: value };
    setPasted(undefined);
    editing.edit(table, next, `${table} ${at} ${column}`);
  };
  const remove = (at: number) => {
    const next = rows.toSpliced(at, 1);
    editing.edit(table, next);
    find(search.words, next);
  };
  const paste = (event: ClipboardEvent, at: number, first: number) => {
    const copied = event.clipboardData.getData('text/plain');
    if (!mayPlan || !/[\t\n\r]/.test(copied)) return;
    event.preventDefault();
    const block = pastedRows(cellsOf(copied), columns, first);
    if (typeof block === 'string') return setPasted({ tone: 'bad', message: block });
    const next = [...rows];
    const places = listed.slice(listed.indexOf(at)).filter((place) => place < rows.length);
    block.rows.forEach((row, nth) => {
      const place =
        (block.headed ? placeOfSame(table, rows, row) : undefined) ??
        (block.headed && hasKey(table, row) ? undefined : places[nth]) ??
        next.length;
      next[place] = { ...next[place], ...row };
    });
    editing.edit(table, next);
    setPasted({
      tone: 'good',
      message: `Pasted ${count(block.rows.length, 'row')}, ${number(next.length - rows.length)} of them new.`,
    });
  };

  return (
    <Card
      title={`${title}, ${count(rows.length, 'row')}`}
      actions={
        <input
          type="search"
          aria-label="Find a row"
          placeholder="Find a row"
          value={search.words}
          onChange={(event) => {
            find(event.target.value);
            setPage(0);
          }}
        />
      }
    >
      <p className="quiet padded">
        {note}{' '}
        {mayPlan &&
          'Paste cells from Excel anywhere. With their headers, they find their own columns and rows. * must be filled.'}
      </p>
      {pasted && <Notice tone={pasted.tone}>{pasted.message}</Notice>}
      {elsewhere.slice(0, 5).map(({ tone, about, row, message }, index) => (
        <Notice key={index} tone={tone}>
          {about && row && (
            <button
              type="button"
              className="plain-link"
              onClick={() => {
                find('');
                setPage(Math.floor((row - 1) / PAGE));
              }}
            >
              Row {row}
            </button>
          )}{' '}
          {sentence(message)}
        </Notice>
      ))}
      {elsewhere.length > 5 && <Notice>And {elsewhere.length - 5} more.</Notice>}
      <div className="grid">
        <table aria-label={title}>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map(({ name, kind, required }) => (
                <th key={name} scope="col" className={kind} title={name}>
                  {columnLabel(name).label}
                  {required && ' *'} <span>{columnLabel(name).unit}</span>
                </th>
              ))}
              {mayPlan && (
                <th scope="col">
                  <span className="unseen">Remove</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {shown.map((at) => {
              const row = rows[at];
              const found = row ? findings.filter((each) => each.about === row) : [];
              return (
                <Fragment key={at}>
                  <tr>
                    <th scope="row" className={worst(found)}>
                      {row ? at + 1 : 'New'}
                    </th>
                    {columns.map(({ name, kind }, index) => {
                      const tone = worst(found.filter((each) => fold(each.column ?? '') === fold(name)));
                      return (
                        <td key={name} className={`${kind} ${tone ?? (row && edited(row, name) ? 'edited' : '')}`}>
                          <input
                            name={name}
                            aria-label={`${columnLabel(name).label}, row ${at + 1}`}
                            aria-invalid={tone === 'bad'}
                            aria-describedby={tone && `findings-${at}`}
                            autoComplete="off"
                            spellCheck={false}
                            readOnly={!mayPlan}
                            list={lists[index]?.length ? `names-${name}` : undefined}
                            placeholder={row ? undefined : EXAMPLES[kind]}
                            value={text(row?.[name])}
                            onChange={(event) => type(at, name, event.target.value)}
                            onPaste={(event) => paste(event, at, index)}
                            onKeyDown={moveByKey}
                          />
                        </td>
                      );
                    })}
                    {mayPlan && (
                      <td className="remove">
                        {row && (
                          <button
                            type="button"
                            aria-label={`Remove row ${at + 1}`}
                            title="Remove the row"
                            onClick={() => remove(at)}
                          >
                            ×
                          </button>
                        )}
                      </td>
                    )}
                  </tr>
                  {found.length > 0 && (
                    <tr className="findings">
                      <td id={`findings-${at}`} colSpan={columns.length + 1 + Number(mayPlan)} className={worst(found)}>
                        {found.map(({ column, message }, index) => (
                          <p key={index}>
                            {column && <strong>{columnLabel(column).label}: </strong>}
                            {sentence(message)}
                          </p>
                        ))}
                      </td>
                    </tr>
                  )}
                </Fragment>
              );
            })}
          </tbody>
        </table>
      </div>
      {columns.map(({ name }, index) => (
        <datalist key={name} id={`names-${name}`}>
          {lists[index]?.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      ))}
      {pages > 1 && <Pager page={page} pages={pages} onChange={setPage} />}
    </Card>
  );
}

const hasKey = (table: string, row: Row) => tableLabel(table).key.every((column) => column in row);

/** The place of the row that is about the same thing, such as the same ship type. */
function placeOfSame(table: string, rows: readonly Row[], row: Row): number | undefined {
  if (!hasKey(table, row)) return undefined;
  const [key = ''] = byKey(table, [row]).keys();
  const same = byKey(table, rows).get(key);
  return same && rows.indexOf(same);
}

function editedCells(table: string, { changes }: Editing): (row: Row, column: string) => boolean {
  const columnsOf = new Map<Row | undefined, (string | undefined)[]>();
  for (const { after, column } of changes.filter((change) => change.table === table && change.after))
    columnsOf.set(after, [...(columnsOf.get(after) ?? []), column]);
  return (row, column) => columnsOf.get(row)?.some((changed) => changed === undefined || changed === column) ?? false;
}

function Pager({ page, pages, onChange }: { page: number; pages: number; onChange: (page: number) => void }) {
  const button = (label: string, to: number) => (
    <button
      type="button"
      className="button"
      disabled={to === page || to < 0 || to >= pages}
      onClick={() => onChange(to)}
    >
      {label}
    </button>
  );
  return (
    <div className="controls pager">
      <span className="quiet grow">
        Page {page + 1} of {pages}
      </span>
      {button('First', 0)}
      {button('Previous', page - 1)}
      {button('Next', page + 1)}
      {button('Last', pages - 1)}
    </div>
  );
}
