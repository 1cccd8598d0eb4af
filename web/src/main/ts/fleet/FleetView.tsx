import type { ReactNode } from 'react';
import { send } from '../api/client';
import { useAction } from '../api/hooks';
import type { Decision } from '../api/types';
import { words } from '../model/format';
import { isAhead, isDue, useDesk } from '../shell/desk';
import { Pending, Refusal, VersionNote, WithVersion } from '../shell/states';
import { askThen } from '../ui/ask';
import { Card, Heading, Table, Tag, type Column } from '../ui/parts';
import { decisionColumns, decisionTitle } from './decisionColumns';
import { FleetChart } from './FleetChart';
import { confirming, declining } from './questions';
import { ExpiringCharters, ShipsChart } from './ShipsChart';

export function FleetView() {
  const { status } = useDesk();
  return (
    <WithVersion>
      {(version) => (
        <>
          <Heading title="Fleet" note={<VersionNote number={version.number} />} />
          <Decisions
            chart={
              <>
                <ExpiringCharters plan={version} />
                <ShipsChart plan={version} today={status.planningDate} />
                <FleetChart plan={version} today={status.planningDate} />
              </>
            }
          />
        </>
      )}
    </WithVersion>
  );
}

/** What is due comes before the chart, which fills a phone's screen. */
function Decisions({ chart }: { chart: ReactNode }) {
  const { base, status, decisions, mayPlan, changed } = useDesk();
  const { busy, problem, run } = useAction();
  if (!decisions.data) return <Pending loaded={decisions} what="the charter decisions" />;

  const reply = (decision: Decision, answer: 'confirm' | 'decline') =>
    askThen(answer === 'confirm' ? confirming(decision) : declining(decision), () =>
      run(() =>
        send('POST', `${base}/charter-decisions/${decision.number}/${answer}`).then(() =>
          changed(answer === 'decline' ? 'replan' : undefined),
        ),
      ),
    );
  const columns: Column<Decision>[] = [
    {
      head: 'No.',
      cell: (decision) => (
        <>
          {decision.number}
          {decision.corrects.length > 0 && <span className="quiet"> corrects {decision.corrects.join(', ')}</span>}
        </>
      ),
    },
    ...decisionColumns,
  ];
  const buttons: Column<Decision> = {
    head: '',
    figures: true,
    cell: (decision) =>
      mayPlan && (
        <>
          <button
            type="button"
            className="button"
            disabled={busy}
            aria-label={`Decline: ${decisionTitle(decision)}`}
            onClick={() => reply(decision, 'decline')}
          >
            Decline…
          </button>{' '}
          <button
            type="button"
            className={isDue(decision) ? 'button primary' : 'button'}
            disabled={busy}
            aria-label={`Confirm: ${decisionTitle(decision)}`}
            onClick={() => reply(decision, 'confirm')}
          >
            Confirm…
          </button>
        </>
      ),
  };
  const outcome: Column<Decision> = {
    head: 'Outcome',
    figures: true,
    cell: (decision) => (
      <>
        {mayPlan && decision.response === 'DECLINED' && decision.version === status.versionInForce && (
          <>
            <button type="button" className="plain-link" disabled={busy} onClick={() => reply(decision, 'confirm')}>
              Confirm after all…
            </button>{' '}
          </>
        )}
        <Tag tone={decision.response === 'CONFIRMED' ? 'good' : 'plain'}>
          {words(decision.response ?? decision.status)}
          {decision.respondedBy && ` by ${decision.respondedBy}`}
        </Tag>
      </>
    ),
  };
  const byDate = decisions.data.toSorted((a, b) => a.noticeDate.localeCompare(b.noticeDate));
  const due = byDate.filter(isDue);
  const ahead = byDate.filter(isAhead);
  const settled = decisions.data.filter((decision) => decision.response !== null).toReversed();
  const withdrawn = decisions.data
    .filter((decision) => decision.status === 'WITHDRAWN' && decision.response === null)
    .toReversed();
  return (
    <>
      <Refusal problem={problem} />
      <Card title="Decisions due">
        {due.length > 0 ? (
          <Table stacks label="Decisions due" rows={due} columns={[...columns, buttons]} />
        ) : (
          <p className="quiet padded">No charter decision waits for an answer.</p>
        )}
      </Card>
      {chart}
      {ahead.length > 0 && (
        <Card title="Coming up">
          <Table stacks label="Planned decisions" rows={ahead} columns={[...columns, buttons]} />
        </Card>
      )}
      {settled.length > 0 && (
        <Card title="Answered">
          <Table tall stacks label="Answered decisions" rows={settled} columns={[...columns, outcome]} />
        </Card>
      )}
      {withdrawn.length > 0 && (
        <details className="card">
          <summary>Withdrawn by later versions ({withdrawn.length})</summary>
          <Table tall label="Withdrawn decisions" rows={withdrawn} columns={columns} />
        </details>
      )}
    </>
  );
}
