import { useEffect, useMemo, useState } from 'react';
import { asProblem, get, Problem, send } from '../api/client';
import { getOnce, useAction, useLoaded } from '../api/hooks';
import { isStale, sendEdit } from '../api/revisions';
import { sailingVersion } from '../api/paths';
import type { Evaluation, Version, WhatIf } from '../api/types';
import { NetworkMap } from '../map/NetworkMap';
import { addDays, count, number, percent, signed, usd } from '../model/format';
import { leftTeu, withWholeRotations } from '../model/lanes';
import { outline, shipCount, sum, type Design, type Period, type Rotation } from '../model/plan';
import { PeriodSwitch } from '../network/PeriodSwitch';
import { KeepServices } from '../scenarios/keep';
import { useChart, useDesk, useSelection, useVersion } from '../shell/desk';
import { NoPlan, Pending, Refusal } from '../shell/states';
import { ask } from '../ui/ask';
import { Figure, Heading, Notice } from '../ui/parts';
import { draftOf, rotationOf, type Draft } from './draft';
import { Editor } from './Editor';
import { useMissingPaths } from './usePaths';

export function WhatIfView() {
  const { status } = useDesk();
  const sailed = sailingVersion(status);
  const version = useVersion(sailed);
  if (sailed === null) return <NoPlan />;
  return version.data ? <Page version={version.data} /> : <Pending loaded={version} what="the network" />;
}

function Page({ version }: { version: Version }) {
  const { base, status } = useDesk();
  const { period: planned, choosePeriod } = useSelection(version);
  const period = useMemo(() => planned && { ...planned, design: withWholeRotations(planned.design) }, [planned]);
  const tables = useLoaded<{ lockedServices: Rotation[]; settings: Record<string, string> }>(
    base,
    String(status.revision),
    getOnce,
  );
  if (!period) return null;
  if (!tables.data) return <Pending loaded={tables} what="the case" />;
  return (
    <>
      <Heading
        title="What if"
        note={`Try changes on ${version.number === 0 ? 'today’s services' : `version ${version.number}`}. The network in force stays as it is.`}
      >
        <PeriodSwitch plan={version} period={period} onChange={choosePeriod} />
      </Heading>
      <Sandbox
        key={`${version.number} ${period.start}`}
        version={version.number}
        period={period}
        locks={tables.data.lockedServices}
        secondHub={tables.data.settings['second_hub']}
      />
    </>
  );
}

/** Costs the drafts whenever they change. The last answer stays until the next arrives. */
function useEvaluation(periodStart: string, drafts: Draft[]) {
  const { base } = useDesk();
  const services = JSON.stringify(drafts.map(rotationOf));
  const [state, setState] = useState<{ services: string; evaluation?: Evaluation; problem?: Problem }>();
  useEffect(() => {
    let wanted = true;
    send<Evaluation>('POST', `${base}/evaluations`, { periodStart, services: JSON.parse(services) as unknown }).then(
      (answer) =>
        wanted && setState({ services, evaluation: { ...answer, design: withWholeRotations(answer.design) } }),
      (failure: unknown) => wanted && setState({ services, problem: asProblem(failure) }),
    );
    return () => {
      wanted = false;
    };
  }, [base, periodStart, services]);
  return { evaluation: state?.evaluation, problem: state?.problem, stale: state?.services !== services };
}

/** Gives no design if the planner has stopped the search. */
async function optimiseRest(
  base: string,
  periodStart: string,
  locked: Draft[],
  onBegun: (number: number) => void,
): Promise<Design | null> {
  let job = await send<WhatIf>('POST', `${base}/what-ifs`, {
    periodStart,
    lockedServices: locked.map(({ shipType, calls }) => ({ shipType, calls })),
  });
  onBegun(job.number);
  while (job.status === 'RUNNING') {
    await new Promise((resume) => setTimeout(resume, 500));
    job = await get<WhatIf>(`${base}/what-ifs/${job.number}`);
  }
  if (job.status === 'FAILED') throw new Problem(422, job.error ?? 'No design was found.');
  return job.design ? withWholeRotations(job.design) : null;
}

interface SandboxProps {
  version: number;
  period: Period;
  locks: Rotation[];
  secondHub: string | undefined;
}

function Sandbox({ version, period, locks, secondHub }: SandboxProps) {
  const { base, status, mayPlan, changed } = useDesk();
  const [lockedOn, setLockedOn] = useState<number | undefined>(status.revision);
  const [search, setSearch] = useState<number>();
  const [steps, setSteps] = useState(() => [draftOf(period.design, locks, secondHub)]);
  const [saved, setSaved] = useState(false);
  const drafts = steps.at(-1) ?? [];
  const { evaluation, problem, stale } = useEvaluation(period.start, drafts);
  // The network in force is costed the same way, so that a difference is the planner's change and nothing else.
  const before = useEvaluation(period.start, steps[0] ?? []).evaluation?.design ?? period.design;
  const optimising = useAction();
  const saving = useAction();
  const chart = useChart(version);
  const design = evaluation?.design ?? period.design;
  const morePaths = useMissingPaths(base, chart.data, design);
  const original = new Set(period.design.services.map(outline));
  const edited = design.services.flatMap((service, index) => (original.has(outline(service)) ? [] : [index]));
  const locked = drafts.filter((draft) => draft.locked);
  const step = (next: Draft[]) => setSteps((old) => [...old, next]);
  const locksDiffer = locked.map(outline).sort().join() !== locks.map(outline).sort().join();
  const keepLocks = async () => {
    const meant = await ask(
      locked.length === 0
        ? {
            title: 'Unlock all of the case’s services?',
            body: 'Later plans may change any service.',
            yes: 'Yes, unlock',
          }
        : {
            title: `Lock ${count(locked.length, 'service')} in the case?`,
            body: 'Every later plan must keep to this, in all its periods, until you unlock it.',
            yes: 'Yes, lock',
          },
    );
    if (!meant) return;
    saving.run(() =>
      sendEdit(
        'PUT',
        `${base}/locked-services`,
        locked.map(({ shipType, calls }) => ({ shipType, calls })),
        lockedOn ?? status.revision,
      )
        .then(
          ({ revision }) => {
            setLockedOn(revision);
            setSaved(true);
          },
          (failure: unknown) => {
            // The planner has now been told of the other change, so saving again is a choice.
            if (isStale(failure)) setLockedOn(undefined);
            throw failure;
          },
        )
        .finally(() => changed()),
    );
  };
  const violations = evaluation?.violations ?? [];
  return (
    <>
      <Outcome design={design} before={evaluation ? before : design} broken={violations.length} stale={stale} />
      <div className="controls">
        <button
          type="button"
          className="button"
          disabled={steps.length < 2 || optimising.busy}
          onClick={() => setSteps(steps.slice(0, -1))}
        >
          Undo
        </button>
        <button
          type="button"
          className="button"
          disabled={steps.length < 2 || optimising.busy}
          onClick={() => setSteps(steps.slice(0, 1))}
        >
          Start again
        </button>
        <span className="grow" />
        {mayPlan && locksDiffer && (
          <button type="button" className="button" disabled={saving.busy} onClick={() => void keepLocks()}>
            Save the locks in the case
          </button>
        )}
        {search !== undefined && (
          <button
            type="button"
            className="button"
            onClick={() => saving.run(() => send('POST', `${base}/what-ifs/${search}/cancel`))}
          >
            Stop
          </button>
        )}
        {mayPlan && (
          <button
            type="button"
            className="button primary"
            disabled={optimising.busy}
            onClick={() =>
              optimising.run(() =>
                optimiseRest(base, period.start, locked, setSearch)
                  .then((best) => best && step(draftOf(best, locked, secondHub)))
                  .finally(() => setSearch(undefined)),
              )
            }
          >
            {optimising.busy ? (
              <>
                <span className="spinner" /> Optimising…
              </>
            ) : locked.length > 0 ? (
              `Optimise all but the ${locked.length} locked`
            ) : (
              'Optimise'
            )}
          </button>
        )}
      </div>
      {mayPlan && steps.length > 1 && (
        <KeepServices
          services={drafts.map(rotationOf)}
          from={period.start}
          until={addDays(period.start, 7 * period.weeks)}
        />
      )}
      <Refusal problem={problem ?? optimising.problem ?? saving.problem} />
      {saved && <Notice tone="good">The locks are saved, and the case is being planned with them.</Notice>}
      <div className="map-and-list editing">
        <div className="map-with-notice">
          {chart.data ? (
            <NetworkMap
              chart={chart.data}
              design={design}
              morePaths={morePaths}
              picked={edited.length > 0 ? edited : undefined}
            />
          ) : (
            <div className="map">
              <Pending loaded={chart} what="the map" />
            </div>
          )}
          {violations.length > 0 && (
            <Notice tone="bad">
              {violations.map(({ service, message }, index) => (
                <p key={index}>
                  {service !== null && <strong>Service {service}: </strong>}
                  {message}
                </p>
              ))}
            </Notice>
          )}
        </div>
        <Editor
          key={String(optimising.busy)}
          drafts={drafts}
          original={period.design}
          evaluation={evaluation}
          chart={chart.data}
          onChange={step}
        />
      </div>
    </>
  );
}

function Outcome({
  design,
  before,
  broken,
  stale,
}: {
  design: Design;
  before: Design;
  broken: number;
  stale: boolean;
}) {
  const change = design.totalCostUsd - before.totalCostUsd;
  const left = ({ cargo }: Design) => sum(cargo?.lanes ?? [], leftTeu);
  const against = (value: number, was: number) =>
    Math.round(value) === Math.round(was) ? 'no change' : signed(value - was, number);
  return (
    <dl className={stale ? 'figures-row stale' : 'figures-row'} aria-live="polite" aria-busy={stale}>
      <Figure
        label="Against the network in force"
        value={broken > 0 ? 'Cannot sail' : Math.abs(change) < 0.5 ? 'The same' : signed(change, usd)}
        note={
          broken > 0
            ? `it breaks ${count(broken, 'rule')}`
            : Math.abs(change) < 0.5
              ? 'it breaks no rule'
              : `${percent(Math.abs(change / before.totalCostUsd), 2)} ${change < 0 ? 'cheaper' : 'dearer'}`
        }
      />
      <Figure label="Period cost" value={usd(design.totalCostUsd)} note={`${usd(before.totalCostUsd)} in force`} />
      {design.cargo && design.weeklyProfitUsd != null && (
        <Figure
          label="Weekly profit"
          value={usd(design.weeklyProfitUsd)}
          note={against(design.weeklyProfitUsd, before.weeklyProfitUsd ?? 0)}
        />
      )}
      {design.cargo && (
        <Figure
          label="Declined, a week"
          value={`${number(left(design))} TEU`}
          note={against(left(design), left(before))}
        />
      )}
      <Figure label="Ships" value={number(shipCount(design))} note={against(shipCount(design), shipCount(before))} />
      <Figure label="CO₂" value={`${number(design.co2Tons)} t`} note={against(design.co2Tons, before.co2Tons)} />
    </dl>
  );
}
