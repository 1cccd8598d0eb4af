import { useState } from 'react';
import type { Evaluation } from '../api/types';
import type { SeaMap } from '../model/chart';
import { serviceColour } from '../model/colours';
import { count, percent, usd } from '../model/format';
import { outline, type Design } from '../model/plan';
import { Badge, Card, TerminalSearch } from '../ui/parts';
import { dropped, leastDetour, moved, reversed, shipsOf, withShips, type Draft, type Spot } from './draft';

interface Props {
  drafts: Draft[];
  /** The design that the drafts began as. */
  original: Design;
  evaluation: Evaluation | undefined;
  chart: SeaMap | undefined;
  onChange: (drafts: Draft[]) => void;
}

/** The services, each open to a change of ship type, direction or calls. A call is dragged, or chosen and then sent. */
export function Editor({ drafts, original, evaluation, chart, onChange }: Props) {
  const [held, setHeld] = useState<Spot>();
  const [search, setSearch] = useState('');
  const unchanged = new Set(original.services.map(outline));
  const costed = new Map(evaluation?.design.services.map((service) => [outline(service), service]));
  const change = (next: Draft[]) => {
    setHeld(undefined);
    onChange(next);
  };
  const moveTo = (from: Spot, service: number) => {
    const target = drafts[service];
    const terminal = drafts[from.service]?.calls[from.call] ?? '';
    if (service !== from.service)
      change(
        moved(drafts, from, { service, call: target ? leastDetour(chart, target.hub, target.calls, terminal) : 0 }),
      );
  };
  const shift = (from: Spot, step: number) => {
    const to = { ...from, call: from.call + step };
    onChange(moved(drafts, from, to));
    setHeld(to);
  };
  return (
    <Card title="Services" actions={<TerminalSearch value={search} onChange={setSearch} />}>
      <ol className="drafts">
        {drafts.map((draft, index) => {
          if (!draft.calls.some((call) => call.toLowerCase().includes(search.trim().toLowerCase()))) return null;
          const service = costed.get(outline(draft));
          const broken = evaluation?.violations.some((violation) => violation.service === index + 1);
          const name = `service ${index + 1}`;
          return (
            <li
              key={index}
              className={broken ? 'broken' : unchanged.has(outline(draft)) ? undefined : 'edited'}
              onDragOver={(event) => event.preventDefault()}
              onDrop={(event) => {
                event.preventDefault();
                if (held && event.dataTransfer.files.length === 0) moveTo(held, index);
              }}
            >
              <div>
                <Badge colour={serviceColour(evaluation?.design ?? original, index)}>{index + 1}</Badge>
                <select
                  aria-label={`Ship type of ${name}`}
                  value={draft.shipType}
                  onChange={(event) => change(drafts.with(index, { ...draft, shipType: event.target.value }))}
                >
                  {original.fleet.map((use) => (
                    <option key={use.shipType} value={use.shipType}>
                      {use.shipType}
                    </option>
                  ))}
                </select>
                <select
                  aria-label={`Ships of ${name}`}
                  value={shipsOf(draft) ?? 0}
                  onChange={(event) => change(drafts.with(index, withShips(draft, Number(event.target.value))))}
                >
                  <option value={0}>
                    {service && shipsOf(draft) === null ? `${service.ships}, as needed` : 'As needed'}
                  </option>
                  {Array.from({ length: (shipsOf(draft) ?? service?.ships ?? 1) + 2 }, (_, fewer) => (
                    <option key={fewer} value={fewer + 1}>
                      {count(fewer + 1, 'ship')}
                    </option>
                  ))}
                </select>
                <span className="quiet grow">
                  {service && `${percent(service.utilisation)} · ${usd(service.costUsd)}`}
                </span>
                <label title={draft.lockable ? undefined : 'Set second_hub to lock the services of a second hub'}>
                  <input
                    type="checkbox"
                    aria-label={`Lock ${name}`}
                    checked={draft.locked}
                    disabled={!draft.lockable}
                    onChange={(event) => change(drafts.with(index, { ...draft, locked: event.target.checked }))}
                  />{' '}
                  Lock
                </label>
              </div>
              <div className="chips">
                {draft.calls.map((terminal, call) => {
                  const isHeld = held?.service === index && held.call === call;
                  return (
                    <button
                      key={call}
                      type="button"
                      draggable
                      aria-pressed={isHeld}
                      onClick={() => setHeld(isHeld ? undefined : { service: index, call })}
                      onDragStart={(event) => {
                        event.dataTransfer.setData('text/plain', terminal);
                        setTimeout(() => setHeld({ service: index, call }));
                      }}
                    >
                      {terminal}
                    </button>
                  );
                })}
                {!draft.hub && chart && (
                  <select
                    aria-label={`Add a call to ${name}`}
                    value=""
                    onChange={({ target: { value } }) =>
                      change(
                        drafts.with(index, {
                          ...draft,
                          calls: draft.calls.toSpliced(leastDetour(chart, '', draft.calls, value), 0, value),
                        }),
                      )
                    }
                  >
                    <option value="">Add a call…</option>
                    {Object.keys(chart.terminals)
                      .toSorted()
                      .map((terminal) => (
                        <option key={terminal}>{terminal}</option>
                      ))}
                  </select>
                )}
                {draft.calls.length > 1 && (
                  <button
                    type="button"
                    className="plain-link"
                    aria-label={`Reverse ${name}`}
                    onClick={() => change(drafts.with(index, reversed(draft)))}
                  >
                    Reverse
                  </button>
                )}
              </div>
            </li>
          );
        })}
      </ol>
      {held ? (
        <Mover
          held={held}
          drafts={drafts}
          onMove={moveTo}
          onShift={shift}
          onDrop={original.cargo ? () => change(dropped(drafts, held)) : undefined}
        />
      ) : (
        <p className="quiet mover">Choose a terminal to move it, or drag it to another service.</p>
      )}
    </Card>
  );
}

function Mover({
  held,
  drafts,
  onMove,
  onShift,
  onDrop,
}: {
  held: Spot;
  drafts: Draft[];
  onMove: (from: Spot, service: number) => void;
  onShift: (from: Spot, step: number) => void;
  onDrop: (() => void) | undefined;
}) {
  const [target, setTarget] = useState('');
  const calls = drafts[held.service]?.calls ?? [];
  return (
    <form
      className="mover"
      onSubmit={(event) => {
        event.preventDefault();
        onMove(held, Number(target));
      }}
    >
      <select
        key={held.service}
        required
        autoFocus
        aria-label={`Move ${calls[held.call] ?? ''} to`}
        value={target}
        onChange={(event) => setTarget(event.target.value)}
      >
        <option value="">Move {calls[held.call]} to…</option>
        {drafts.map(
          (draft, index) =>
            index !== held.service && (
              <option key={index} value={index}>
                {index + 1} · {draft.calls.join(' › ')}
              </option>
            ),
        )}
        <option value={drafts.length}>A service of its own</option>
      </select>
      <button className="button primary">Move</button>
      <button type="button" className="button" disabled={held.call === 0} onClick={() => onShift(held, -1)}>
        Earlier
      </button>
      <button
        type="button"
        className="button"
        disabled={held.call >= calls.length - 1}
        onClick={() => onShift(held, 1)}
      >
        Later
      </button>
      {onDrop && (
        <button type="button" className="button" onClick={onDrop}>
          Drop
        </button>
      )}
    </form>
  );
}
