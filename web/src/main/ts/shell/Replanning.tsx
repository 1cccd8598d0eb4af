import { send } from '../api/client';
import { useAction, useLoaded, usePolling } from '../api/hooks';
import type { ReplanProgress } from '../api/schema';
import { plainly } from '../editor/settingLabels';
import { Elapsed } from '../ui/Elapsed';
import { Notice } from '../ui/parts';
import type { Desk } from './desk';
import { Refusal } from './states';

const STEPS: Record<ReplanProgress['step'], string> = {
  FORECASTING: 'Step 1 of 3: forecasting the demand',
  PLANNING: 'Step 2 of 3: seeking the best network',
  DONE: 'Step 3 of 3: storing the answer',
};

/** How far the replan has come, with the way to stop it. */
export function Replanning({ desk: { base, mayPlan, changed } }: { desk: Desk }) {
  const progress = useLoaded<ReplanProgress>(`${base}/replan`);
  const { busy, problem, run } = useAction();
  usePolling(progress, 1500);
  const step = progress.data?.step ?? 'FORECASTING';
  return (
    <div className="working">
      <p role="status">
        <span className="spinner" /> Replanning…
      </p>
      <p className="step">
        {STEPS[step]} · <Elapsed />{' '}
        {mayPlan && step === 'PLANNING' && (
          <button
            type="button"
            disabled={busy}
            onClick={() => run(() => send('POST', `${base}/replan/cancel`).finally(changed))}
          >
            Stop planning
          </button>
        )}
      </p>
      {problem && problem.status !== 409 && <p role="alert">{problem.message}</p>}
    </div>
  );
}

/** Why the last replan gave no answer, with the way to try again. */
export function NotPlanned({ desk: { base, mayPlan, changed }, reason }: { desk: Desk; reason: string }) {
  const { busy, problem, run } = useAction();
  return (
    <>
      <Notice tone="bad">
        <strong>The newest demand has not been planned.</strong> {plainly(reason)}{' '}
        {mayPlan && (
          <button
            type="button"
            className="plain-link"
            disabled={busy}
            onClick={() => run(() => send('POST', `${base}/replan`).then(() => changed('replan')))}
          >
            Plan again
          </button>
        )}
      </Notice>
      <Refusal problem={problem} />
    </>
  );
}
