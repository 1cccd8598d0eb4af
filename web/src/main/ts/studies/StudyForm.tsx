import { useState } from 'react';
import { send } from '../api/client';
import { useAction, useLoaded } from '../api/hooks';
import type { Settings, StudySummary } from '../api/types';
import { count, words } from '../model/format';
import { useDesk } from '../shell/desk';
import { Refusal } from '../shell/states';
import { Card } from '../ui/parts';

const SUGGESTED: Record<string, string> = {
  fuel_price_factor: '0.8, 1, 1.2',
  ship_price_factor: '0.8, 1, 1.2',
  demand_factor: '0.8, 1, 1.2',
  frequency_days: '3.5, 7',
  min_speed_factor: '0.7, 0.85, 1',
  carbon_usd_per_ton: '0, 50, 100',
  periods: 'quarterly, half-year, annual',
  demand_rule: 'peak-week, average, terminal-peak',
  fleet_rule: 'none, average, peak-period',
};
const NOT_STUDIED = ['name', 'clock', 'approval', 'booking_terminals'];

const valuesOf = (text: string) =>
  text
    .split(',')
    .map((value) => value.trim())
    .filter(Boolean);

export function StudyForm({ onStarted }: { onStarted: (study: number) => void }) {
  const { base, status } = useDesk();
  const settings =
    useLoaded<Settings>(`${base}/settings`, String(status.revision)).data?.settings.filter(
      (setting) => !NOT_STUDIED.includes(setting.key),
    ) ?? [];
  const [rows, setRows] = useState([{ key: 'fuel_price_factor', values: SUGGESTED.fuel_price_factor ?? '' }]);
  const [seconds, setSeconds] = useState('3');
  const [plans, setPlans] = useState(false);
  const { busy, problem, run } = useAction();
  const unused = (key: string) => !rows.some((row) => row.key === key);
  const rowFor = (key: string) => {
    const setting = settings.find((each) => each.key === key);
    return { key, values: SUGGESTED[key] ?? setting?.value ?? setting?.defaultValue ?? '' };
  };
  const next = Object.keys(SUGGESTED).find(unused);
  const runs = rows.reduce((product, row) => product * valuesOf(row.values).length, 1);
  const start = async () => {
    const vary = Object.fromEntries(rows.map((row) => [row.key, valuesOf(row.values)]));
    onStarted(
      (
        await send<StudySummary>('POST', `${base}/studies`, {
          vary,
          timeLimitSeconds: Number(seconds),
          plans: plans || null,
        })
      ).number,
    );
  };
  return (
    <Card title="New study">
      <form
        className="study-form padded"
        onSubmit={(event) => {
          event.preventDefault();
          run(start);
        }}
      >
        {rows.map((row, index) => (
          <div key={index} className="controls">
            <select
              aria-label="Setting to vary"
              value={row.key}
              onChange={(event) => setRows(rows.with(index, rowFor(event.target.value)))}
            >
              {settings
                .filter(({ key }) => key === row.key || unused(key))
                .map(({ key }) => (
                  <option key={key} value={key}>
                    {words(key)}
                  </option>
                ))}
            </select>
            <input
              required
              aria-label={`Values of ${words(row.key)}, with commas between`}
              value={row.values}
              onChange={(event) => setRows(rows.with(index, { ...row, values: event.target.value }))}
            />
            <span className="quiet grow">{settings.find(({ key }) => key === row.key)?.meaning}</span>
            {rows.length > 1 && (
              <button type="button" className="plain-link" onClick={() => setRows(rows.toSpliced(index, 1))}>
                Remove
              </button>
            )}
          </div>
        ))}
        <div className="controls">
          {next && (
            <button type="button" className="plain-link" onClick={() => setRows([...rows, rowFor(next)])}>
              Vary another setting too
            </button>
          )}
          <span className="grow" />
          <label title="Slower. Settings that only plans have get this anyway.">
            <input type="checkbox" checked={plans} onChange={(event) => setPlans(event.target.checked)} /> Plan the
            whole forecast
          </label>
          <label>
            Seconds for each solve{' '}
            <input
              type="number"
              required
              min="0.1"
              max="3600"
              step="any"
              value={seconds}
              onChange={(event) => setSeconds(event.target.value)}
            />
          </label>
          <button className="button primary" disabled={busy || runs === 0}>
            Start {count(runs, 'run')}
          </button>
        </div>
        <Refusal problem={problem} />
      </form>
    </Card>
  );
}
