import { getAll } from '../api/client';
import { useLoaded, usePolling } from '../api/hooks';
import type { Scenario } from '../api/schema';
import { moment, signed, usd } from '../model/format';
import { useDesk } from '../shell/desk';
import { link, useRoute } from '../shell/route';
import { Pending } from '../shell/states';
import { Card, Empty, Heading, Table } from '../ui/parts';
import { summary } from './assumptions';
import { useKeeping } from './keep';
import { ScenarioForm } from './ScenarioForm';
import { ScenarioPage, Standing } from './ScenarioPage';

export function ScenariosView() {
  const shown = useRoute().numbered('scenario');
  return shown === undefined ? <AllScenarios /> : <ScenarioPage key={shown} number={shown} />;
}

function AllScenarios() {
  const { base, stamp, status, mayPlan } = useDesk();
  const keep = useKeeping();
  const scenarios = useLoaded<Scenario[]>(`${base}/scenarios`, stamp, getAll);
  usePolling(scenarios, scenarios.data?.some((each) => each.status === 'PLANNING') ? 1000 : 10_000);
  return (
    <>
      <Heading
        title="Scenarios"
        note={`${status.name} · other demand, ships, prices or services. The case stays as it is.`}
      />
      {mayPlan && (
        <Card title="New scenario">
          <ScenarioForm action="Keep and plan" onSave={keep} />
        </Card>
      )}
      {!scenarios.data ? (
        <Pending loaded={scenarios} what="the scenarios" />
      ) : scenarios.data.length === 0 ? (
        <Empty title="No scenario yet">
          For services of your own, start in <a href={link(status.id, 'what-if')}>What if</a>. A run in{' '}
          <a href={link(status.id, 'studies')}>Studies</a> can be kept too.
        </Empty>
      ) : (
        <Card title="All scenarios">
          <Table
            stacks
            label="All scenarios"
            rows={scenarios.data.toReversed()}
            columns={[
              {
                head: 'Scenario',
                cell: (each) => <a href={link(status.id, 'scenarios', { scenario: each.number })}>{each.name}</a>,
              },
              { head: 'What differs', cell: (each) => summary(each).join(' · ') },
              { head: 'Status', cell: (each) => <Standing scenario={each} /> },
              { head: 'Kept by', cell: (each) => `${each.createdBy}, ${moment(each.createdAt)}` },
              {
                head: 'Cost',
                figures: true,
                cell: ({ figures }) => figures?.totalCostUsd != null && usd(figures.totalCostUsd),
              },
              {
                head: 'Its changes',
                figures: true,
                cell: ({ figures }) => figures?.savingUsd != null && signed(-figures.savingUsd, usd),
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}
