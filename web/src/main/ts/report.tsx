// The page that `design`, `plan` and `replay` write with `--out report.html`.
import { createRoot } from 'react-dom/client';
import type { Timetable } from './api/schema';
import type { SeaMap } from './model/chart';
import { showCurrency } from './model/format';
import type { Design, Plan } from './model/plan';
import { PlanReport } from './report/PlanReport';
import { ReplayReport, type Replay } from './scorecard/ReplayReport';
import './styles/all.css';

type Contents = { name: string; currency: string; seasonStart: string | null; map: SeaMap; timetable: Timetable } & (
  { plan: Plan; design: null } | { plan: null; design: Design }
);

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
      <main>
        <PlanReport
          name={contents.name}
          plan={planOf(contents)}
          chart={contents.map}
          voyages={contents.timetable.voyages}
          waiting
        />
      </main>
    ),
  );
}
