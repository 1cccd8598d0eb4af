import { useMemo, useState } from 'react';
import { getOnce, useAction, useLoaded } from '../api/hooks';
import type { Assumption, CaseFormat, Scenario, ScenarioRequest } from '../api/schema';
import type { Settings, StoredCase } from '../api/types';
import { choiceLabel } from '../editor/settingLabels';
import { namesIn, revisionOf, text, type Tables } from '../editor/tables';
import { useDesk } from '../shell/desk';
import { Pending, Refusal } from '../shell/states';
import { KINDS, labelOf } from './assumptions';

/** A scenario shares its forecast and its clock with the case. */
const FIXED = ['name', 'clock', 'approval', 'currency', 'forecast_model', 'season_start', 'season_days'];
const KEYS: Record<string, string | undefined> = { ships: 'ship_type', terminals: 'terminal' };

interface Props {
  scenario?: Scenario;
  action: string;
  onSave: (request: ScenarioRequest) => Promise<unknown>;
  onCancel?: () => void;
}

interface Known {
  tables: Tables;
  format: CaseFormat;
  settings: Settings['settings'];
}

/** A scenario's name, and the figures in which it differs from the case. */
export function ScenarioForm({ scenario, action, onSave, onCancel }: Props) {
  const { base, status } = useDesk();
  const stored = useLoaded<StoredCase>(base, String(status.revision), getOnce);
  const format = useLoaded<CaseFormat>('/case-format', '', getOnce);
  const sheet = useLoaded<Settings>(`${base}/settings`, String(status.revision));
  const [name, setName] = useState(scenario?.name ?? '');
  const [note, setNote] = useState(scenario?.note ?? '');
  const [assumptions, setAssumptions] = useState(scenario?.assumptions ?? []);
  const { busy, problem, run } = useAction();
  const tables = useMemo(
    () => stored.data && format.data && revisionOf(stored.data, format.data).tables,
    [stored.data, format.data],
  );
  if (!tables || !format.data || !sheet.data)
    return <Pending loaded={[format, sheet].find((each) => each.problem) ?? stored} what="the case" />;
  const known = { tables, format: format.data, settings: sheet.data.settings };
  return (
    <form
      className="padded stacked scenario-form"
      onSubmit={(event) => {
        event.preventDefault();
        run(() => onSave({ name, note, assumptions }));
      }}
    >
      <div className="controls">
        <label className="field">
          Name
          <input name="name" required maxLength={120} value={name} onChange={(event) => setName(event.target.value)} />
        </label>
        <label className="field grow">
          Note for colleagues
          <input name="note" maxLength={2000} value={note} onChange={(event) => setNote(event.target.value)} />
        </label>
      </div>
      {assumptions.map((assumption, at) => (
        <Line
          key={at}
          place={at + 1}
          assumption={assumption}
          known={known}
          onChange={(next) => setAssumptions(next ? assumptions.with(at, next) : assumptions.toSpliced(at, 1))}
        />
      ))}
      <div className="controls">
        <span className="quiet">Assume another</span>
        {KINDS.map(({ table, label, column }) => (
          <button
            key={table}
            type="button"
            className="button"
            onClick={() => {
              const row = table in KEYS ? (rowsOf(table, tables)[0] ?? null) : null;
              setAssumptions([...assumptions, { table, row, column, value: '' }]);
            }}
          >
            + {label}
          </button>
        ))}
        <span className="grow" />
        {onCancel && (
          <button type="button" className="button" onClick={onCancel}>
            Cancel
          </button>
        )}
        <button className="button primary" disabled={busy}>
          {action}
        </button>
      </div>
      <Refusal problem={problem} />
    </form>
  );
}

function rowsOf(table: string, tables: Tables): string[] {
  if (table !== 'demand') return namesIn(tables, table, KEYS[table] ?? '');
  const hub = tables.lanes?.length ? undefined : tables.settings?.find((row) => row.setting === 'hub')?.value;
  const terminals = namesIn(tables, 'terminals', 'terminal').filter((terminal) => terminal !== hub);
  return [...new Set([...namesIn(tables, 'ports', 'region'), ...terminals])];
}

function columnsOf(table: string, { format, settings }: Known): string[] {
  if (table === 'settings') return settings.map(({ key }) => key).filter((key) => !FIXED.includes(key));
  const columns = format.tables.find((each) => each.name === table)?.columns ?? [];
  return columns.filter(({ kind }) => kind === 'number' || kind === 'whole').map(({ name }) => name);
}

function inTheCase({ table, row, column }: Assumption, { tables, settings }: Known): string {
  const setting = settings.find(({ key }) => key === column);
  if (table === 'settings') return setting?.value ?? setting?.defaultValue ?? '';
  return text(tables[table]?.find((each) => each[KEYS[table] ?? ''] === row)?.[column]);
}

function Line(props: {
  place: number;
  assumption: Assumption;
  known: Known;
  onChange: (next: Assumption | undefined) => void;
}) {
  const { place, assumption, known, onChange } = props;
  const { table, row, column, value } = assumption;
  const choices = table === 'settings' ? known.format.choices[column] : undefined;
  const now = table === 'demand' ? '' : inTheCase(assumption, known);
  const valued = {
    'aria-label': `Value of assumption ${place}`,
    required: table === 'demand' || now === '',
    value,
    onChange: (event: { target: { value: string } }) => onChange({ ...assumption, value: event.target.value }),
  };
  return (
    <div className="controls assumption">
      <strong>{KINDS.find((kind) => kind.table === table)?.label}</strong>
      {table !== 'settings' && (
        <select
          aria-label={`Subject of assumption ${place}`}
          value={row ?? ''}
          onChange={(event) => onChange({ ...assumption, row: event.target.value || null })}
        >
          {table === 'demand' && <option value="">Everywhere</option>}
          {[...new Set([...rowsOf(table, known.tables), ...(row ? [row] : [])])].map((each) => (
            <option key={each} value={each}>
              {each}
            </option>
          ))}
        </select>
      )}
      {table !== 'demand' && (
        <select
          aria-label={`Figure of assumption ${place}`}
          value={column}
          onChange={(event) => onChange({ ...assumption, column: event.target.value, value: '' })}
        >
          {columnsOf(table, known).map((each) => (
            <option key={each} value={each}>
              {labelOf({ table, column: each }).label}
            </option>
          ))}
        </select>
      )}
      {choices ? (
        <select {...valued}>
          <option value="">The default</option>
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {choiceLabel(column, choice)}
            </option>
          ))}
        </select>
      ) : (
        <input {...valued} autoComplete="off" />
      )}
      <span className="quiet grow">
        {labelOf(assumption).unit} {now && `(${choices ? choiceLabel(column, now) : now} in the case)`}
      </span>
      <button
        type="button"
        className="plain-link"
        aria-label={`Remove assumption ${place}`}
        onClick={() => onChange(undefined)}
      >
        Remove
      </button>
    </div>
  );
}
