// The page that `design`, `plan` and `replay` write with `--out report.html`.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { decisionColumns } from './fleet/decisionColumns';
import { FleetChart } from './fleet/FleetChart';
import type { SeaMap } from './model/chart';
import { count, day, showCurrency } from './model/format';
import { periodOn, sum, type Design, type Plan } from './model/plan';
import { NetworkPanel } from './network/NetworkPanel';
import { PeriodSwitch } from './network/PeriodSwitch';
import { ReplayReport, type Replay } from './scorecard/ReplayReport';
import './styles/all.css';
import { Timetable } from './timetable/Timetable';
import { Card, Heading, Table } from './ui/parts';
import { ChangeList, KeepOrChange } from './versions/Changes';

type Contents = { name: string; currency: string; seasonStart: string | null; map: SeaMap } & (
  { plan: Plan; design: null } | { plan: null; design: Design }
);

function Report({ name, plan, chart }: { name: string; plan: Plan; chart: SeaMap }) {
  const [start, setStart] = useState('');
  const [chosen, setChosen] = useState<number>();
  const period = periodOn(plan, start);
  if (!period) return null;
  const opening = plan.periods[0]?.start;
  return (
    <main className="report">
      <Heading
        title={name}
        note={`${count(
          sum(plan.periods, (each) => each.weeks),
          'week',
        )}${opening ? ` from ${day(opening)}` : ''} · planned with feedernet`}
      >
        <PeriodSwitch
          plan={plan}
          period={period}
          onChange={(value) => {
            setStart(value);
            setChosen(undefined);
          }}
        />
      </Heading>
      <NetworkPanel plan={plan} period={period} chart={chart} chosen={chosen} onChoose={setChosen} />
      {plan.proposal && <KeepOrChange plan={plan} proposal={plan.proposal} waiting />}
      {plan.proposal && plan.proposal.changes.length > 0 && (
        <Card title="Changes">
          <ChangeList changes={plan.proposal.changes} />
        </Card>
      )}
      <FleetChart plan={plan} />
      {plan.charterDecisions.length > 0 && (
        <Card title="Charter decisions">
          <Table label="Charter decisions" rows={plan.charterDecisions} columns={decisionColumns} />
        </Card>
      )}
      <Timetable period={period} chosen={chosen} onChoose={setChosen} />
    </main>
  );
}

function planOf(contents: Contents): Plan {
  if (contents.plan) return contents.plan;
  const { design } = contents;
  const period = { start: contents.seasonStart ?? '', weeks: Math.ceil(design.days / 7), design };
  return { totalCostUsd: design.totalCostUsd, periods: [period], charterDecisions: [], seasons: [], notes: [] };
}

const root = document.getElementById('root');
const json = document.getElementById('contents')?.textContent;
if (root && json) {
  const contents = JSON.parse(json) as Contents | { name: string; currency: string; replay: Replay };
  showCurrency(contents.currency);
  createRoot(root).render(
    'replay' in contents ? (
      <ReplayReport name={contents.name} replay={contents.replay} />
    ) : (
      <Report name={contents.name} plan={planOf(contents)} chart={contents.map} />
    ),
  );
}
