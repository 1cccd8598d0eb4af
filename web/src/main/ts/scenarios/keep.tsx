// Keeping a scenario, from whichever view.
import { useState } from 'react';
import { send } from '../api/client';
import { useAction } from '../api/hooks';
import type { Scenario, ScenarioRequest } from '../api/schema';
import { day } from '../model/format';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Refusal } from '../shell/states';

/** Stores a scenario and opens it. */
export function useKeeping() {
  const { base, status } = useDesk();
  return async (request: ScenarioRequest) => {
    const { number } = await send<Scenario>('POST', `${base}/scenarios`, request);
    location.assign(link(status.id, 'scenarios', { scenario: number }));
  };
}

/** Keeps the services of a what-if, from its period's start. */
export function KeepServices({ services, from, until }: { services: unknown[]; from: string; until: string }) {
  const keep = useKeeping();
  const [name, setName] = useState('');
  const [lasting, setLasting] = useState(true);
  const { busy, problem, run } = useAction();
  return (
    <>
      <form
        className="controls keep"
        onSubmit={(event) => {
          event.preventDefault();
          run(() => keep({ name, services, from, until: lasting ? null : until }));
        }}
      >
        <input
          required
          maxLength={120}
          aria-label="Name of the scenario"
          placeholder="Name these changes"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <select
          aria-label="How long they last"
          value={String(lasting)}
          onChange={(event) => setLasting(event.target.value === 'true')}
        >
          <option value="true">From {day(from)} on</option>
          <option value="false">In this period only</option>
        </select>
        <button className="button" disabled={busy}>
          Keep as a scenario
        </button>
        <span className="quiet">Until then, your changes are lost on leaving this view.</span>
      </form>
      <Refusal problem={problem} />
    </>
  );
}
