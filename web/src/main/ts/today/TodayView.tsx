import { useState } from 'react';
import { getOnce, useLoaded, type Loaded } from '../api/hooks';
import type { History, Scorecard, StoredCase } from '../api/types';
import { useWarnings } from '../data/CaseWarnings';
import { plainly } from '../editor/settingLabels';
import { count, day, daysBetween } from '../model/format';
import { ScoreFigures } from '../scorecard/ScorecardView';
import { useDesk, useVersion } from '../shell/desk';
import { link } from '../shell/route';
import { NoPlan } from '../shell/states';
import { Card, Heading, Notice, Tag } from '../ui/parts';
import * as tasks from './tasks';

const SHOWN_AT_FIRST = 5;

export function TodayView() {
  const { base, stamp, status, decisions } = useDesk();
  const today = status.planningDate;
  const sailing = status.versionInForce ?? (status.startsFromCurrentServices ? 0 : null);
  const planned = sailing !== null || status.proposal != null;
  const proposal = useVersion(status.proposal);
  const inForce = useVersion(sailing);
  const stored = useLoaded<StoredCase>(`${base}?revision=${status.revision}`, '', getOnce);
  const history = useLoaded<History>(status.lastAnswer ? `${base}/history` : null, stamp);
  const warnings = useWarnings();
  const seasonStart = stored.data?.settings.season_start;
  const answers = decisions.data ?? [];

  const now: tasks.Task[] = [
    ...(proposal.data ? [tasks.proposalTask(proposal.data)] : []),
    ...tasks.noticesDue(answers),
    ...(history.data && seasonStart ? tasks.missingActuals(history.data, seasonStart, status) : []),
    ...warnings.slice(0, 1).map((first) => ({
      title: `The case has ${count(warnings.length, 'warning')}`,
      detail: plainly(first),
      action: 'Check the figures',
      view: 'case',
    })),
  ];
  return (
    <>
      <Heading title="Today" note={`${status.name} · ${day(today)}`} />
      {!planned && <NoPlan />}
      {(planned || now.length > 0) && (
        <Tasks
          urgent
          title="Needs you now"
          tasks={now}
          from={[decisions, stored, ...(status.lastAnswer ? [history] : []), ...(status.proposal ? [proposal] : [])]}
          none="Nothing waits for a decision, and no actuals are missing."
        />
      )}
      {sailing !== null && (
        <>
          <div className="columns top">
            <Tasks
              title={`Overflow in the next ${tasks.OVERFLOW_WEEKS} weeks`}
              tasks={inForce.data ? tasks.overflows(inForce.data, today) : []}
              from={[inForce]}
              none="The plan in force expects room for all the cargo."
            />
            <div className="stacked">
              <Tasks
                title={`Notices due in the next ${tasks.NOTICE_WEEKS} weeks`}
                tasks={tasks.noticesAhead(answers, today)}
                from={[decisions]}
                none="No further charter notice falls due."
              />
              <Tasks
                title={`Charters that end in the next ${tasks.EXPIRY_WEEKS} weeks`}
                tasks={tasks.expiries(stored.data?.vessels ?? [], answers, today)}
                from={[stored, decisions]}
                none="No charter ends."
              />
            </div>
          </div>
          <PlanAgainstActual />
        </>
      )}
    </>
  );
}

/** All is said to be well only once everything that the list is made `from` has been read. */
function Tasks(props: { title: string; tasks: tasks.Task[]; from: Loaded<unknown>[]; none: string; urgent?: boolean }) {
  const { status } = useDesk();
  const [all, setAll] = useState(false);
  const shown = all || props.urgent ? props.tasks : props.tasks.slice(0, SHOWN_AT_FIRST);
  const failed = props.from.find((each) => each.problem);
  const complete = props.from.every((each) => each.data !== undefined);
  return (
    <Card title={props.title} className={props.urgent ? 'urgent' : ''}>
      {failed && <Unread loaded={failed} />}
      {shown.length === 0 && !failed && <p className="quiet padded">{complete ? props.none : 'Looking…'}</p>}
      <ul className="tasks">
        {shown.map((task, index) => (
          <li key={index}>
            <div>
              <strong>{task.title}</strong> {task.date && <When date={task.date} urgent={props.urgent} />}
              <p className="quiet">{task.detail}</p>
            </div>
            <a className={props.urgent ? 'button' : 'whole'} href={link(status.id, task.view, task.parameters)}>
              {task.action}
            </a>
          </li>
        ))}
        {shown.length < props.tasks.length && (
          <li>
            <button type="button" className="plain-link" onClick={() => setAll(true)}>
              Show all {props.tasks.length}
            </button>
          </li>
        )}
      </ul>
    </Card>
  );
}

function When({ date, urgent }: { date: string; urgent: boolean | undefined }) {
  const days = daysBetween(useDesk().status.planningDate, date);
  if (days < 0) return <Tag tone="bad">{count(-days, 'day')} overdue</Tag>;
  const when = days === 0 ? 'today' : `${day(date)}, in ${count(days, 'day')}`;
  return urgent ? <Tag tone="attention">Due {when}</Tag> : <Tag>{when}</Tag>;
}

const Unread = ({ loaded }: { loaded: Loaded<unknown> }) => (
  <Notice tone="bad">
    Something may be missing here. {loaded.problem?.message}{' '}
    <button type="button" className="plain-link" onClick={loaded.reload}>
      Try again
    </button>
  </Notice>
);

function PlanAgainstActual() {
  const { base, stamp, status } = useDesk();
  const loaded = useLoaded<Scorecard>(`${base}/scorecard`, stamp);
  const card = loaded.data;
  return (
    <Card
      className="reason"
      title="Plan against actual"
      actions={Boolean(card?.weeks.length) && <a href={link(status.id, 'scorecard')}>Week by week</a>}
    >
      {loaded.problem && <Unread loaded={loaded} />}
      {card?.weeks.length ? (
        <ScoreFigures card={card} />
      ) : (
        !loaded.problem && <p className="quiet padded">{card ? plainly(card.notes.join(' ')) : 'Looking…'}</p>
      )}
    </Card>
  );
}
