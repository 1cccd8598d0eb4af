import { useState } from 'react';
import { download, send } from '../api/client';
import { useAction } from '../api/hooks';
import { downloadCase } from '../api/revisions';
import type { CaseStatus, Decision } from '../api/types';
import { DecisionList } from '../fleet/questions';
import { addDays, count, datesInWords, day, daysBetween, moment, span } from '../model/format';
import { isAhead, useDesk, useVersion } from '../shell/desk';
import { link } from '../shell/route';
import { Refusal } from '../shell/states';
import { askThen, type Question } from '../ui/ask';
import { Card, Heading, Notice } from '../ui/parts';
import { Keeping } from './Keeping';
import { Uploads } from './Uploads';

const EXPORTS = [
  ['xlsx', 'Workbook'],
  ['csv', 'CSV'],
  ['geojson', 'GeoJSON'],
] as const;

export function DataView() {
  const { status, mayPlan } = useDesk();
  return (
    <>
      <Heading
        title="Data"
        note={
          <>
            {status.name} · its settings and tables are under <a href={link(status.id, 'case')}>Case</a>
          </>
        }
      />
      {mayPlan && <Uploads />}
      <div className="columns">
        <Clock />
        <Downloads />
      </div>
      <Keeping />
    </>
  );
}

function moving(status: CaseStatus, to: string, decisions: Decision[], decideBy: string | null | undefined): Question {
  const issued = decisions.filter((each) => isAhead(each) && each.noticeDate <= to);
  return {
    title: `Move the date to ${day(to)}?`,
    yes: 'Yes, move the date',
    body: (
      <>
        <p>
          That is {count(daysBetween(status.planningDate, to), 'day')} on. The date never moves back, and what has
          sailed by then cannot be planned again.
        </p>
        {decideBy && decideBy < to && (
          <Notice tone="attention">
            Version {status.proposal} must be decided by {day(decideBy)}. After that it can no longer be approved.
          </Notice>
        )}
        <p>{issued.length === 0 ? 'No charter notice falls due by then.' : 'These charter decisions are issued:'}</p>
        {issued.length > 0 && <DecisionList decisions={issued} />}
      </>
    ),
  };
}

function Clock() {
  const { base, status, mayPlan, replanning, changed, decisions } = useDesk();
  const { busy, problem, run } = useAction();
  const [date, setDate] = useState('');
  const periods = useVersion(status.versionInForce).data?.periods ?? [];
  const proposal = useVersion(status.proposal).data?.proposal;
  const today = status.planningDate;
  const next = periods.find((period) => period.start > today)?.start;
  const move = (to: string) =>
    askThen(moving(status, to, decisions.data ?? [], proposal?.decideBy), () =>
      run(() => send('PUT', `${base}/clock`, { date: to }).then(() => changed())),
    );
  return (
    <Card title={`${status.clock === 'replay' ? 'Replay clock' : 'Today'}: ${day(today)}`}>
      <div className="padded stacked">
        <div className="season" aria-hidden="true">
          {periods.map(({ start, weeks }) => (
            <span key={start} title={span(start, weeks)} style={{ flexGrow: weeks }}>
              <i style={{ width: `${Math.max(0, Math.min(100, (100 * daysBetween(start, today)) / (7 * weeks)))}%` }} />
            </span>
          ))}
        </div>
        {status.clock === 'replay' && mayPlan && (
          <form
            className="controls"
            onSubmit={(event) => {
              event.preventDefault();
              move(date);
            }}
          >
            <button type="button" className="button" disabled={busy} onClick={() => move(addDays(today, 7))}>
              Next week…
            </button>
            {next && (
              <button type="button" className="button" disabled={busy} onClick={() => move(next)}>
                Next period…
              </button>
            )}
            <input
              type="date"
              required
              aria-label="Date to move to"
              min={addDays(today, 1)}
              value={date}
              onChange={(event) => setDate(event.target.value)}
            />
            <button className="button" disabled={busy}>
              Go…
            </button>
          </form>
        )}
        <Refusal problem={problem} />
        <p className="quiet" role="status">
          {replanning || !status.lastAnswer ? (
            <>
              <span className="spinner" /> Forecasting and replanning…
            </>
          ) : (
            `Last planned ${moment(status.lastAnswer.answeredAt)}. ${datesInWords(status.lastAnswer.reason)}`
          )}
        </p>
      </div>
    </Card>
  );
}

function Downloads() {
  const { base, status } = useDesk();
  const { problem, run } = useAction();
  const version = status.versionInForce ?? status.proposal;
  const button = (label: string, path: string, name: string) => (
    <button key={label} type="button" className="button" onClick={() => run(() => download(path, name))}>
      {label}
    </button>
  );
  return (
    <Card title="Download">
      <div className="padded stacked">
        {version != null && (
          <div className="controls">
            <span className="grow">The plan, version {version}</span>
            <a className="button" href={link(status.id, 'report', { version })}>
              Report
            </a>
            {EXPORTS.map(([format, label]) =>
              button(
                label,
                `${base}/versions/${version}/export?format=${format}`,
                `${status.id}-version-${version}.${format}`,
              ),
            )}
          </div>
        )}
        <div className="controls">
          <span className="grow">This case, to edit and upload again</span>
          <button type="button" className="button" onClick={() => run(() => downloadCase(base, `${status.id}.xlsx`))}>
            The case as a workbook
          </button>
        </div>
        <div className="controls">
          <span className="grow">Distances, the plotted ones too, to correct and put in the case</span>
          {button('Distances', `${base}/distances?format=xlsx`, 'distances.xlsx')}
        </div>
        <div className="controls">
          <span className="grow">A case to fill in</span>
          {button('Template', '/template', 'feedernet-template.xlsx')}
        </div>
        <Refusal problem={problem} />
      </div>
    </Card>
  );
}
