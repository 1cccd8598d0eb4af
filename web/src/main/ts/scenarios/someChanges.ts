// Approving some of a proposal's changes. They are planned as a scenario, since their savings and charters depend on each other.
import { get, Problem, send } from '../api/client';
import type { CaseStatus, Scenario, ScenarioPlan } from '../api/schema';
import { plainly } from '../editor/settingLabels';
import { ask } from '../ui/ask';
import { approvingSome } from '../versions/questions';

const POLL_MS = 400;

/** Resolves to the new version's number, or to nothing if the planner stops or does not go on. */
export async function approveSome(
  base: string,
  status: CaseStatus,
  choice: { version: number; changes: number[]; of: number },
  stopped: AbortSignal,
): Promise<number | undefined> {
  const { version, changes, of } = choice;
  const name = `${changes.length} of the ${of} changes of version ${version}`;
  let scenario = await send<Scenario>('POST', `${base}/scenarios`, { name, version, changes });
  const path = `${base}/scenarios/${scenario.number}`;
  try {
    while (scenario.status === 'PLANNING' && !stopped.aborted) {
      await new Promise((resume) => setTimeout(resume, POLL_MS));
      scenario = await get<Scenario>(path);
    }
    if (stopped.aborted) return undefined;
    if (scenario.status !== 'PLANNED')
      throw new Problem(422, `These changes cannot be made alone. ${plainly(scenario.figures?.reason ?? '')}`);
    const { offer, outdated, objection } = await get<ScenarioPlan>(`${path}/plan`);
    if (!offer || outdated || objection)
      throw new Problem(409, objection ?? `Nothing was approved: ${outdated ?? ''}.`);
    if (!(await ask(approvingSome(name, offer, status)))) return undefined;
    return (await send<Scenario>('POST', `${path}/approve`)).version ?? undefined;
  } finally {
    await send('DELETE', path).catch(() => undefined);
  }
}
