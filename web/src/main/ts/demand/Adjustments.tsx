import { useState } from 'react';
import { send } from '../api/client';
import { useAction, useLoaded } from '../api/hooks';
import type { Adjustment, History } from '../api/types';
import { addDays, day, number, signed } from '../model/format';
import { useDesk } from '../shell/desk';
import { Refusal } from '../shell/states';
import { askThen } from '../ui/ask';
import { Card, Table } from '../ui/parts';

/** What a planner knows and history cannot: the list, and a form to add to it. */
export function Adjustments({
  terminal,
  terminals,
  lanes,
}: {
  terminal: string;
  terminals: string[];
  lanes: History['lanes'];
}) {
  const { base, stamp, mayPlan, changed } = useDesk();
  const path = `${base}/forecast/adjustments`;
  const list = useLoaded<{ items: Adjustment[] }>(path, stamp);
  const { busy, problem, run } = useAction();
  const rows =
    list.data?.items.filter(
      (each) => !terminal || [each.terminal, ...(each.origin ?? []), ...(each.destination ?? [])].includes(terminal),
    ) ?? [];
  const byLane = lanes.length > 0;
  const nameOf = (each: Adjustment) => lanes.find((lane) => lane.key === each.terminal)?.name ?? each.terminal;
  const change = (method: string, to: string, body?: unknown, done?: () => void) =>
    run(async () => {
      await send(method, to, body);
      done?.();
      list.reload();
      changed();
    });
  if (!mayPlan && rows.length === 0) return null;
  return (
    <Card
      title="Adjustments"
      actions={<span className="quiet">For what history cannot know. They ride on the forecast.</span>}
    >
      {rows.length > 0 && (
        <Table
          label="Adjustments"
          rows={rows}
          columns={[
            { head: byLane ? 'Lane' : 'Terminal', cell: nameOf },
            { head: 'From', cell: (each) => day(each.from) },
            { head: 'Until', cell: (each) => (each.until == null ? 'For good' : day(each.until)) },
            {
              head: byLane ? 'Change' : 'Import',
              cell: (each) => amount(each.importPercent, each.importTeu),
              figures: true,
            },
            ...(byLane
              ? []
              : [
                  {
                    head: 'Export',
                    cell: (each: Adjustment) => amount(each.exportPercent, each.exportTeu),
                    figures: true,
                  },
                ]),
            { head: 'Note', cell: (each) => each.note },
            { head: 'By', cell: (each) => each.madeBy },
            {
              head: '',
              cell: (each) =>
                mayPlan && (
                  <button
                    type="button"
                    className="plain-link"
                    disabled={busy}
                    onClick={() =>
                      askThen(
                        {
                          title: `Remove the adjustment of ${nameOf(each)}?`,
                          body: `The forecast from ${day(each.from)} goes back to what it is without it, and the case is planned again.`,
                          yes: 'Yes, remove',
                          destroys: true,
                        },
                        () => change('DELETE', `${path}/${each.number}`),
                      )
                    }
                  >
                    Remove…
                  </button>
                ),
            },
          ]}
        />
      )}
      <div className="padded stacked">
        {mayPlan && (
          <AdjustmentForm
            key={terminal}
            shown={terminals.includes(terminal) ? terminal : ''}
            terminals={terminals}
            lanes={lanes}
            busy={busy}
            onAdd={(body, done) => change('POST', path, body, done)}
          />
        )}
        <Refusal problem={problem ?? list.problem} />
      </div>
    </Card>
  );
}

function amount(percent: number, teu: number): string {
  const write = (size: number) => number(size, size % 1 ? 1 : 0);
  const parts = [percent !== 0 && `${signed(percent, write)}%`, teu !== 0 && `${signed(teu, write)} TEU`];
  return parts.filter(Boolean).join(', ') || '–';
}

function AdjustmentForm(props: {
  shown: string;
  terminals: string[];
  lanes: History['lanes'];
  busy: boolean;
  onAdd: (body: unknown, done: () => void) => void;
}) {
  const { status } = useDesk();
  const blank = {
    terminal: props.shown,
    from: addDays(status.planningDate, 7),
    until: '',
    imports: '',
    exports: '',
    unit: 'Teu',
    note: '',
  };
  const [form, setForm] = useState(blank);
  const field = (name: keyof typeof form) => ({
    value: form[name],
    onChange: (event: { target: { value: string } }) => setForm({ ...form, [name]: event.target.value }),
  });
  const { terminal, from, until, imports, exports, unit, note } = form;
  const byLane = props.lanes.length > 0;
  const lane = props.lanes.find((each) => each.key === terminal);
  return (
    <form
      className="controls adjustment-form"
      onSubmit={(event) => {
        event.preventDefault();
        props.onAdd(
          lane
            ? {
                origin: lane.origin,
                destination: lane.destination,
                from,
                until,
                note,
                [unit.toLowerCase()]: Number(imports),
              }
            : { terminal, from, until, note, [`import${unit}`]: Number(imports), [`export${unit}`]: Number(exports) },
          () => setForm(blank),
        );
      }}
    >
      <label>
        {byLane ? 'Lane' : 'At'}
        <select required {...field('terminal')}>
          <option value="">Choose</option>
          {props.terminals.toSorted().map((name) => (
            <option key={name} value={name}>
              {props.lanes.find((each) => each.key === name)?.name ?? name}
            </option>
          ))}
        </select>
      </label>
      <label>
        From the week of <input type="date" required {...field('from')} />
      </label>
      <label>
        Until, if it ends <input type="date" min={from} {...field('until')} />
      </label>
      <label>
        {byLane ? 'Change' : 'Imports'} <input type="number" step="any" placeholder="+ or −" {...field('imports')} />
      </label>
      {!byLane && (
        <label>
          Exports <input type="number" step="any" placeholder="+ or −" {...field('exports')} />
        </label>
      )}
      <label>
        In
        <select {...field('unit')}>
          <option value="Teu">TEU a week</option>
          <option value="Percent">percent</option>
        </select>
      </label>
      <label className="grow">
        Note <input maxLength={2000} placeholder="Why" {...field('note')} />
      </label>
      <button className="button primary" disabled={props.busy || (!Number(imports) && !Number(exports))}>
        Add
      </button>
    </form>
  );
}
