import { useEffect } from 'react';
import { getAll, send } from '../api/client';
import { useAction, useLoaded, usePolling } from '../api/hooks';
import type { Study, StudyRow, StudySummary } from '../api/types';
import { BLUE, GREEN } from '../model/colours';
import { cents, number, percent, signed, usd, words } from '../model/format';
import { sum } from '../model/plan';
import { labelOf } from '../scenarios/assumptions';
import { useKeeping } from '../scenarios/keep';
import { useDesk } from '../shell/desk';
import { link, useRoute } from '../shell/route';
import { Pending, Refusal } from '../shell/states';
import { Card, Empty, Heading, Meter, Table, Tag, type Column } from '../ui/parts';
import { StudyForm } from './StudyForm';

const subject = (study: StudySummary) => Object.keys(study.vary).map(words).join(' × ');

export function StudiesView() {
  const { base, mayPlan, status } = useDesk();
  const route = useRoute();
  const studies = useLoaded<StudySummary[]>(`${base}/studies`, '', getAll);
  const shown = route.numbered('study') ?? studies.data?.at(-1)?.number;
  return (
    <>
      <Heading title="Studies" note={`${status.name} · every combination of the values is solved, then compared`} />
      {mayPlan && <StudyForm onStarted={(study) => route.set({ study })} />}
      {shown !== undefined ? (
        <Result number={shown} onStatus={studies.reload} />
      ) : studies.data ? (
        <Empty title="No study yet">Vary a setting to see what it does to cost, ships and CO₂.</Empty>
      ) : (
        <Pending loaded={studies} what="the studies" />
      )}
      {studies.data && studies.data.length > 1 && (
        <Card title="All studies">
          <Table
            tall
            label="All studies"
            rows={studies.data.toReversed()}
            marked={(study) => study.number === shown}
            columns={[
              {
                head: 'Study',
                cell: (study) => <a href={link(status.id, 'studies', { study: study.number })}>Study {study.number}</a>,
              },
              { head: 'Varies', cell: subject },
              { head: 'Status', cell: (study) => words(study.status) },
              { head: 'Runs', cell: (study) => study.runsTotal, figures: true },
            ]}
          />
        </Card>
      )}
    </>
  );
}

function Result(props: { number: number; onStatus: () => void }) {
  const { base, mayPlan } = useDesk();
  const loaded = useLoaded<Study>(`${base}/studies/${props.number}`);
  const cancelling = useAction();
  const keep = useKeeping();
  const study = loaded.data;
  const running = study?.status === 'RUNNING';
  usePolling(loaded, running ? 700 : null);
  const { onStatus } = props;
  useEffect(() => onStatus(), [onStatus, props.number, running]);
  if (!study) return <Pending loaded={loaded} what="the study" />;
  const keeping: Column<StudyRow> = {
    head: '',
    cell: (run) => (
      <button
        type="button"
        className="plain-link whole"
        disabled={cancelling.busy}
        onClick={() => cancelling.run(() => keep(scenarioOf(study, run)))}
      >
        Keep as a scenario
      </button>
    ),
  };
  return (
    <Card
      className="study"
      title={
        <>
          Study {study.number}: {subject(study)}{' '}
          <Tag tone={running ? 'attention' : study.status === 'DONE' ? 'good' : 'plain'}>{words(study.status)}</Tag>
        </>
      }
      actions={
        <div className="controls">
          <span className="quiet" role="status">
            {study.runsDone} of {study.runsTotal} runs
          </span>
          {running && <progress aria-label="Runs done" value={study.runsDone} max={study.runsTotal} />}
          {running && mayPlan && (
            <button
              type="button"
              className="button"
              onClick={() => cancelling.run(() => send('POST', `${base}/studies/${study.number}/cancel`))}
            >
              Cancel
            </button>
          )}
        </div>
      }
    >
      <p className="quiet padded">
        {study.plans
          ? 'Each run is a season plan for the forecast.'
          : 'Each run is one design for the case’s typical week, so its cost differs from a plan for the forecast.'}
      </p>
      <Refusal problem={cancelling.problem} />
      {study.runs.length > 0 ? (
        <Table label="Runs" rows={study.runs} columns={mayPlan ? [...columnsOf(study), keeping] : columnsOf(study)} />
      ) : (
        running && <Empty busy title="Solving the first run…" />
      )}
    </Card>
  );
}

/** The scenario has the run's settings, and is planned from the network in force with the case's own time limit. */
function scenarioOf(study: Study, run: StudyRow) {
  const settings = Object.entries({ ...study.settings, ...run.settings }).filter(
    ([key]) => key !== 'time_limit_seconds' || key in study.vary,
  );
  const name = Object.keys(study.vary).map(
    (column) => `${labelOf({ table: 'settings', column }).label} ${run.settings[column] ?? ''}`,
  );
  return {
    name: name.join(', ').slice(0, 120),
    note: `Run ${run.number} of study ${study.number}, planned from the services that sail.`,
    assumptions: settings.map(([column, value]) => ({ table: 'settings', column, value })),
  };
}

/** The cost column is the chart: a bar from zero for each run. */
function columnsOf(study: Study): Column<StudyRow>[] {
  const costs = study.runs.flatMap((run) => run.totalCostUsd ?? []);
  const [least, most] = [Math.min(...costs), Math.max(...costs)];
  const figure = (head: string, write: (network: NonNullable<StudyRow['network']>) => string): Column<StudyRow> => ({
    head,
    figures: true,
    cell: (run) => run.network && write(run.network),
  });
  return [
    ...Object.keys(study.vary).map((key) => ({
      head: words(key),
      cell: (run: StudyRow) => <strong>{run.settings[key]}</strong>,
    })),
    {
      head: 'Season cost',
      cell: ({ totalCostUsd: cost, cause }) =>
        cost == null ? (
          <span className="quiet">No result: {cause}</span>
        ) : (
          <span className="cost-bar">
            <Meter share={cost / most} colour={cost === least ? GREEN : BLUE} /> {usd(cost)}
          </span>
        ),
    },
    {
      head: 'Above cheapest',
      figures: true,
      cell: ({ totalCostUsd: cost }) =>
        cost != null &&
        (cost === least ? (
          <Tag tone="good">Cheapest</Tag>
        ) : (
          signed((cost - least) / Math.abs(least), (share) => percent(share, 1))
        )),
    },
    figure('Per TEU', (network) => cents(network.costPerTeuUsd)),
    figure('CO₂, t', (network) => number(network.co2Tons)),
    figure('Ships', (network) => number(sum(Object.values(network.deployedShips), (ships) => ships))),
    figure('Proved', (network) => (network.optimal ? 'Optimal' : '–')),
  ];
}
