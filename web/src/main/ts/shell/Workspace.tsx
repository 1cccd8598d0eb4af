import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { AdminView } from '../admin/AdminView';
import { getAll } from '../api/client';
import { useEvents, useLoaded, usePolling } from '../api/hooks';
import type { CaseStatus, Decision, Me } from '../api/types';
import { NewCase } from '../data/CaseUpload';
import { DataView } from '../data/DataView';
import { DemandView } from '../demand/DemandView';
import { CaseView } from '../editor/CaseView';
import { hasUnsavedEdits } from '../editor/useDraft';
import { FleetView } from '../fleet/FleetView';
import { day } from '../model/format';
import { NetworkView } from '../network/NetworkView';
import { ReportView } from '../report/ReportView';
import { ScenariosView } from '../scenarios/ScenariosView';
import { ScorecardView } from '../scorecard/ScorecardView';
import { StudiesView } from '../studies/StudiesView';
import { TimetableView } from '../timetable/TimetableView';
import { TodayView } from '../today/TodayView';
import { Questions } from '../ui/ask';
import { Empty, Notice } from '../ui/parts';
import { VersionsView } from '../versions/VersionsView';
import { WhatIfView } from '../whatif/WhatIfView';
import { useCurrency } from './currency';
import { DeskContext, isDue, type Desk } from './desk';
import { Brand, Icon, type IconName } from './icons';
import { NotPlanned, Replanning } from './Replanning';
import { link, NEW_CASE, useRoute } from './route';
import { signOut } from './session';
import { Bulkhead, Pending } from './states';

interface Page<Name = string> {
  name: Name;
  label: string;
  View: () => ReactNode;
}

const MENU: Page<IconName>[] = [
  { name: 'today', label: 'Today', View: TodayView },
  { name: 'network', label: 'Network', View: NetworkView },
  { name: 'timetable', label: 'Timetable', View: TimetableView },
  { name: 'demand', label: 'Demand', View: DemandView },
  { name: 'versions', label: 'Versions', View: VersionsView },
  { name: 'scorecard', label: 'Scorecard', View: ScorecardView },
  { name: 'fleet', label: 'Fleet', View: FleetView },
  { name: 'what-if', label: 'What if', View: WhatIfView },
  { name: 'scenarios', label: 'Scenarios', View: ScenariosView },
  { name: 'studies', label: 'Studies', View: StudiesView },
  { name: 'case', label: 'Case', View: CaseView },
  { name: 'data', label: 'Data', View: DataView },
];
const VIEWS: Page[] = [...MENU, { name: 'report', label: 'Report', View: ReportView }];

export function Workspace({ me }: { me: Me }) {
  const route = useRoute();
  const mayPlan = me.role === 'planner' || me.role === 'admin';
  const { cases, desk } = useLiveCase(route.caseId, mayPlan);
  useCurrency(desk?.status);
  const view = VIEWS.find((each) => each.name === route.view);
  const mayAdminister = me.role === 'admin' && !me.cases;
  const administering = mayAdminister && route.view === 'admin';
  const home = desk?.status.id ?? (route.caseId ? undefined : cases.data?.[0]?.id);

  useEffect(() => {
    if (home !== undefined && !view && !administering) location.replace(link(home, 'today'));
  }, [home, view, administering]);
  useEffect(() => {
    document.title = desk && view ? `${view.label} · ${desk.status.name} · feedernet` : 'feedernet';
  });

  let page: ReactNode = null;
  if (!cases.data) page = <Pending loaded={cases} what="the cases" />;
  else if (administering) page = <AdminView me={me} cases={cases.data} onCasesChanged={cases.reload} />;
  else if (desk && view)
    page = (
      <DeskContext.Provider value={desk}>
        <News desk={desk} view={view.name} />
        <view.View />
      </DeskContext.Provider>
    );
  else if (route.caseId === NEW_CASE || cases.data.length === 0)
    page = mayPlan ? (
      <NewCase taken={cases.data.map((each) => each.id)} onStored={cases.reload} />
    ) : (
      <Empty title="No case to show">A planner has to upload one.</Empty>
    );
  else if (home === undefined)
    page = <Empty title={`There is no case “${route.caseId}”`}>Choose another from the list.</Empty>;

  const waiting: Record<string, number | undefined> = {
    versions: desk?.status.proposal ? 1 : 0,
    fleet: desk?.decisions.data?.filter(isDue).length,
  };
  return (
    <div className="workspace">
      <button type="button" className="button skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the view
      </button>
      <aside>
        <Brand />
        <select
          aria-label="Case"
          value={desk?.status.id ?? NEW_CASE}
          onChange={(event) => location.assign(link(event.target.value, view?.name ?? 'today'))}
        >
          {cases.data?.map((each) => (
            <option key={each.id} value={each.id}>
              {each.archived ? `${each.id} (archived)` : each.id}
            </option>
          ))}
          {(mayPlan || !desk) && <option value={NEW_CASE}>New case…</option>}
        </select>
        <nav aria-label="Views">
          {desk &&
            MENU.map(({ name, label }) => (
              <a
                key={name}
                href={link(desk.status.id, name, { period: route.parameters.period })}
                aria-current={name === view?.name ? 'page' : undefined}
              >
                <Icon name={name} />
                {label}
                {Boolean(waiting[name]) && <b aria-label={`${waiting[name] ?? 0} waiting`}>{waiting[name]}</b>}
              </a>
            ))}
          {mayAdminister && (
            <a href={link(desk?.status.id ?? NEW_CASE, 'admin')} aria-current={administering ? 'page' : undefined}>
              <Icon name="admin" />
              Administration
            </a>
          )}
        </nav>
        <footer>
          {desk?.replanning && <Replanning key={desk.base} desk={desk} />}
          {desk && (
            <p>
              <span>{desk.status.clock === 'replay' ? 'Replay date' : 'Today'}</span>
              {day(desk.status.planningDate)}
            </p>
          )}
          <p>
            <span>{me.name === me.role ? me.name : `${me.name}, ${me.role}`}</span>
            <button type="button" onClick={() => void signOut()}>
              Sign out
            </button>
          </p>
        </footer>
      </aside>
      <main tabIndex={-1}>
        {cases.data && cases.problem && (
          <Notice tone="bad">{cases.problem.message} What you see may be out of date; trying again.</Notice>
        )}
        <Bulkhead key={`${route.caseId}/${route.view}`}>{page}</Bulkhead>
      </main>
      <Questions />
    </div>
  );
}

const openAndArchived = async (path: string) =>
  (await Promise.all([path, `${path}?archived=true`].map(getAll<CaseStatus>))).flat();

/** Events bring news of versions and charters at once. Polling brings the rest, such as a replan that changed nothing. */
function useLiveCase(caseId: string, mayPlan: boolean) {
  const [news, setNews] = useState(0);
  const [awaited, setAwaited] = useState<{ id: string; after: string | undefined }>();
  const heard = useCallback(() => setNews((count) => count + 1), []);
  useEvents(heard);
  const cases = useLoaded('/cases', String(news), openAndArchived);
  // A session that has ended, or a key that was revoked, leads back to the sign-in.
  const turnedAway = cases.problem?.status === 401;
  useEffect(() => {
    if (turnedAway) location.reload();
  }, [turnedAway]);
  const status = cases.data?.find((each) => each.id === caseId);
  const answer = status?.lastAnswer;
  const replanning =
    status !== undefined &&
    !status.archived &&
    (!answer ||
      answer.caseRevision < status.revision ||
      (awaited?.id === caseId && awaited.after === answer.answeredAt));
  usePolling(cases, replanning ? 1000 : 4000);

  const base = `/cases/${caseId}`;
  const stamp = [
    news,
    status?.revision,
    status?.planningDate,
    status?.versionInForce,
    status?.proposal,
    answer?.answeredAt,
  ].join();
  const decisions = useLoaded<Decision[]>(status ? `${base}/charter-decisions` : null, stamp, getAll);
  const changed = (replan?: 'replan') => {
    if (replan) setAwaited({ id: caseId, after: answer?.answeredAt });
    heard();
  };
  const desk: Desk | undefined = status && {
    status,
    base,
    mayPlan: mayPlan && !status.archived,
    decisions,
    stamp,
    replanning,
    changed,
  };
  return { cases, desk };
}

function News({ desk, view }: { desk: Desk; view: string }) {
  const { status, replanning } = desk;
  return (
    <div className="news stacked">
      {status.archived && <Notice>This case is archived, and can only be read.</Notice>}
      {status.lastAnswer?.outcome === 'FAILED' && !replanning && (
        <NotPlanned desk={desk} reason={status.lastAnswer.reason} />
      )}
      {view !== 'case' && hasUnsavedEdits(status.id) && (
        <Notice>
          Your changes to the case are not saved, so nothing here reflects them.{' '}
          <a href={link(status.id, 'case')}>Go back to them</a>
        </Notice>
      )}
      {status.proposal !== null && view !== 'versions' && view !== 'today' && (
        <Notice tone="attention">
          Version {status.proposal} is proposed and waits for a decision.{' '}
          <a href={link(status.id, 'versions', { version: status.proposal })}>Review the proposal</a>
        </Notice>
      )}
    </div>
  );
}
