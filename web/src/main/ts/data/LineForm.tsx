import { useEffect, useState } from 'react';
import type { Problem } from '../api/client';
import { plainly } from '../editor/settingLabels';
import { columnLabel } from '../editor/tableLabels';
import { sentence } from '../editor/useFindings';
import { PortMap } from '../map/PortMap';
import { Refusal } from '../shell/states';
import { Card, Notice } from '../ui/parts';
import { FIRST_GUESS, HANDLING, isEmpty, portsOf, subjectOf, tablesOf, type Entry, type Line } from './line';

interface Field {
  name: string;
  label: string;
  hint?: string;
  wide?: true;
  choices?: string[];
}

const PRICES: Field[] = [
  { name: 'sea_fuel_usd_per_ton', label: 'Fuel at sea, USD a tonne' },
  { name: 'port_fuel_usd_per_ton', label: 'Fuel in port, USD a tonne' },
  { name: 'overflow_usd_per_teu', label: 'Rolling a TEU or buying a slot, USD' },
  { name: 'change_cost_usd', label: 'Altering a service, USD' },
];
const PORTS: Field[] = [
  { name: 'port', label: 'Port', wide: true },
  { name: 'import_teu_per_week', label: 'TEU a week from the hub' },
  { name: 'export_teu_per_week', label: 'TEU a week to the hub' },
  { name: 'handling_teu_per_hour', label: 'TEU handled an hour', hint: HANDLING.port },
];
const SHIPS: Field[] = [
  { name: 'ship_type', label: 'Ship type', wide: true },
  { name: 'capacity_teu', label: 'TEU' },
  { name: 'speed_knots', label: 'Knots' },
  { name: 'sea_fuel_tons_per_day', label: 'Fuel at sea, t a day' },
  { name: 'port_fuel_tons_per_day', label: 'Fuel in port, t a day' },
  { name: 'charter_in_usd_per_day', label: 'Hire, USD a day' },
  { name: 'operating_usd_per_day', label: 'Other costs, USD a day' },
  { name: 'port_call_usd', label: 'A port call, USD' },
];

/** What was typed outlives the view, as edits of a case do. */
let typed = FIRST_GUESS;

interface Props {
  busy: boolean;
  problem: Problem | undefined;
  onCreate: (name: string, tables: unknown, onStored: () => void) => void;
}

/** A line with one hub and weekly sailings, typed in. All else is added afterwards, under Case. */
export function LineForm({ busy, problem, onCreate }: Props) {
  const [line, setLine] = useState(typed);
  useEffect(() => {
    typed = line;
  }, [line]);
  const change = (part: Partial<Line>) => setLine((old) => ({ ...old, ...part }));
  const setting = ({ name, label }: Field) => (
    <label key={name} className="field">
      {label}
      <input
        name={name}
        required
        autoComplete="off"
        value={line.settings[name] ?? ''}
        onChange={(event) => change({ settings: { ...line.settings, [name]: event.target.value } })}
      />
    </label>
  );
  const services: Field[] = [
    { name: 'service', label: 'Service', wide: true },
    { name: 'ship_type', label: 'Sailed by', wide: true, choices: line.ships.flatMap((ship) => ship.ship_type ?? []) },
    { name: 'calls', label: 'Calls after the hub, joined by +', wide: true },
  ];
  return (
    <form
      className="stacked line-form"
      onSubmit={(event) => {
        event.preventDefault();
        onCreate(line.settings.name ?? '', tablesOf(line), () => (typed = FIRST_GUESS));
      }}
      // Enter in a cell must not store half a line.
      onKeyDown={(event) => event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()}
    >
      <Card title="1. Ports and cargo">
        <div className="columns padded">
          <div className="stacked">
            <div className="controls">
              {setting({ name: 'name', label: 'Name of the line' })}
              {setting({ name: 'hub', label: 'Hub port' })}
            </div>
            <Entries title="Ports" fields={PORTS} entries={line.ports} onChange={(ports) => change({ ports })} />
          </div>
          <PortMap
            withDoubts
            ports={portsOf(line)}
            onPlace={(port, latitude, longitude) =>
              change({ positions: { ...line.positions, [port]: { latitude, longitude } } })
            }
          />
        </div>
      </Card>
      <Card title="2. Ships and prices">
        <div className="padded stacked">
          <p className="quiet">These figures are guesses. Replace them with your own, now or later.</p>
          <Entries title="Ship types" fields={SHIPS} entries={line.ships} onChange={(ships) => change({ ships })} />
          <div className="controls">{PRICES.map(setting)}</div>
        </div>
      </Card>
      <Card title="3. The services that you sail today">
        <div className="padded stacked">
          <p className="quiet">With these, the first proposal says what it saves. A new line leaves them out.</p>
          <Entries
            title="Services"
            fields={services}
            entries={line.services}
            onChange={(next) => change({ services: next })}
          />
        </div>
      </Card>
      <Faults line={line} problem={problem} />
      <div className="controls">
        <button className="button primary" disabled={busy}>
          Create the case and plan it
        </button>
        <span className="quiet">Vessels, drafts, history, lanes and the rest can then be added under Case.</span>
      </div>
    </form>
  );
}

function Faults({ line, problem }: { line: Line; problem: Problem | undefined }) {
  if (!problem?.errors.length) return <Refusal problem={problem} />;
  return (
    <Notice tone="bad">
      <strong>Nothing was stored.</strong>
      {problem.errors.map((error, at) => {
        const place = [subjectOf(line, error), error.column && columnLabel(error.column).label].filter(Boolean);
        return (
          <p key={at}>
            {place.length > 0 && `${place.join(', ')}: `}
            {sentence(plainly(error.message))}
          </p>
        );
      })}
    </Notice>
  );
}

/** A small table whose last line is always a new row. A row that is emptied counts for nothing. */
function Entries(props: { title: string; fields: Field[]; entries: Entry[]; onChange: (entries: Entry[]) => void }) {
  const { title, fields, entries, onChange } = props;
  return (
    <div className="entries">
      <table aria-label={title}>
        <thead>
          <tr>
            {fields.map(({ name, label }) => (
              <th key={name} scope="col">
                {label}
              </th>
            ))}
            <th scope="col">
              <span className="unseen">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {[...entries, {} as Entry].map((entry, at) => (
            <tr key={at}>
              {fields.map(({ name, label, hint, wide, choices }) => {
                const cell = {
                  'aria-label': `${label}, row ${at + 1}`,
                  required: !isEmpty(entry) && hint === undefined,
                  value: entry[name] ?? '',
                  onChange: ({ target }: { target: { value: string } }) =>
                    onChange(entries.toSpliced(at, 1, { ...entry, [name]: target.value })),
                };
                return (
                  <td key={name} className={wide && 'wide'}>
                    {choices ? (
                      <select {...cell}>
                        {['', ...new Set(choices.filter(Boolean))].map((choice) => (
                          <option key={choice} value={choice}>
                            {choice}
                          </option>
                        ))}
                      </select>
                    ) : (
                      <input {...cell} autoComplete="off" placeholder={hint} inputMode={wide ? 'text' : 'decimal'} />
                    )}
                  </td>
                );
              })}
              <td>
                {at < entries.length && (
                  <button
                    type="button"
                    aria-label={`Remove row ${at + 1} of ${title}`}
                    onClick={() => onChange(entries.toSpliced(at, 1))}
                  >
                    ×
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
