import { useEffect, useRef, useState } from 'react';
import { get, getAll, send } from '../api/client';
import { getOnce, useAction, useLoaded } from '../api/hooks';
import type { Version, VersionDiff, VersionSummary } from '../api/types';
import { plainly } from '../editor/settingLabels';
import { datesInWords, day, moment, usd, words } from '../model/format';
import { approveSome } from '../scenarios/someChanges';
import { useDesk, useVersion } from '../shell/desk';
import { link, useRoute } from '../shell/route';
import { NoPlan, Pending, Refusal } from '../shell/states';
import { ask } from '../ui/ask';
import { Card, Empty, Heading, Notice, Table, Tag, type Tone } from '../ui/parts';
import { ChangeList, KeepOrChange } from './Changes';
import { Comparison } from './Comparison';
import { approving, rejecting } from './questions';

const TONES: Record<VersionSummary['status'], Tone> = {
  PROPOSED: 'attention',
  IN_FORCE: 'good',
  REJECTED: 'bad',
  SUPERSEDED: 'plain',
};

const Standing = ({ version }: { version: VersionSummary }) => (
  <Tag tone={TONES[version.status]}>{words(version.status)}</Tag>
);

export function VersionsView() {
  const { base, stamp, status } = useDesk();
  const route = useRoute();
  const versions = useLoaded<VersionSummary[]>(`${base}/versions?summary=true`, stamp, getAll);
  if (!versions.data) return <Pending loaded={versions} what="the versions" />;
  const wanted = route.numbered('version');
  const shown =
    versions.data.find((each) => each.number === (wanted ?? status.proposal ?? status.versionInForce)) ??
    (wanted ? undefined : versions.data.at(-1));
  if (!shown) return wanted ? <Empty title={`There is no version ${wanted}`} /> : <NoPlan />;
  const against = (shown.number === status.versionInForce ? shown.provenance.baseVersion : status.versionInForce) ?? 0;
  return (
    <>
      <Heading
        title="Versions"
        note={`${status.name} · ${status.approval === 'automatic' ? 'proposals take force at once' : 'proposals wait for a planner'}`}
      />
      {status.advice && (
        <Notice>
          {plainly(status.advice)} <a href={link(status.id, 'case')}>Open the settings</a>
        </Notice>
      )}
      {status.lastAnswer?.outcome === 'KEPT' && <Notice tone="good">{datesInWords(status.lastAnswer.reason)}</Notice>}
      <Reason key={shown.number} version={shown} />
      <Comparison number={shown.number} against={against === 0 && !status.startsFromCurrentServices ? null : against} />
      <Card title="All versions">
        <Table
          tall
          stacks
          label="All versions"
          rows={versions.data.toReversed()}
          marked={(version) => version === shown}
          columns={[
            {
              head: 'Version',
              cell: (version) => (
                <a className="whole" href={link(status.id, 'versions', { version: version.number })}>
                  Version {version.number}
                </a>
              ),
            },
            { head: 'Status', cell: (version) => <Standing version={version} /> },
            {
              head: 'Planned on',
              cell: (version) => <span className="whole">{day(version.provenance.planningDate)}</span>,
            },
            { head: 'Reason', cell: (version) => datesInWords(version.reason) },
            { head: 'Cost', cell: (version) => usd(version.totalCostUsd), figures: true },
          ]}
        />
      </Card>
    </>
  );
}

function Reason({ version }: { version: VersionSummary }) {
  const { base, mayPlan, changed, status } = useDesk();
  const plan = useVersion(version.number).data;
  const { busy, problem, run } = useAction();
  const route = useRoute();
  const [left, setLeft] = useState<number[]>([]);
  const costing = useRef<AbortController>();
  useEffect(() => () => costing.current?.abort(), []);
  const changes = plan?.proposal?.changes ?? [];
  const deciding = version.status === 'PROPOSED' && mayPlan;
  const taken = changes.map((_, index) => index + 1).filter((number) => !left.includes(number));
  const approveTaken = () =>
    run(async () => {
      costing.current = new AbortController();
      const choice = { version: version.number, changes: taken, of: changes.length };
      const made = await approveSome(base, status, choice, costing.current.signal).finally(changed);
      if (made !== undefined) route.set({ version: made });
    });
  const decide = (verdict: 'approve' | 'reject') =>
    run(async () => {
      const path = `${base}/versions/${version.number}`;
      const question =
        verdict === 'approve'
          ? approving(await getOnce<Version>(path), (await get<VersionDiff>(`${path}/diff`)).charterDecisions, status)
          : rejecting(version.number, status);
      if (!(await ask(question))) return;
      route.set({ version: version.number });
      await send('POST', `${path}/${verdict}`).finally(changed);
    });
  return (
    <Card
      className="reason"
      title={
        <>
          Version {version.number} <Standing version={version} />
        </>
      }
      actions={
        deciding ? (
          <div className="controls">
            <button type="button" className="button" disabled={busy} onClick={() => decide('reject')}>
              Reject…
            </button>
            {left.length === 0 ? (
              <button type="button" className="button primary" disabled={busy} onClick={() => decide('approve')}>
                Approve…
              </button>
            ) : busy ? (
              <button type="button" className="button" onClick={() => costing.current?.abort()}>
                <span className="spinner" /> Stop costing them
              </button>
            ) : (
              <button type="button" className="button primary" disabled={taken.length === 0} onClick={approveTaken}>
                Approve {taken.length} of {changes.length}…
              </button>
            )}
          </div>
        ) : (
          <span className="quiet">
            Made {moment(version.createdAt)}
            {version.decidedBy && `, decided by ${version.decidedBy}`}
          </span>
        )
      }
    >
      <Refusal problem={problem} />
      <p className="padded lead">{datesInWords(version.reason)}</p>
      {plan?.proposal && <KeepOrChange plan={plan} proposal={plan.proposal} waiting={version.status === 'PROPOSED'} />}
      {plan?.proposal && plan.proposal.changes.length > 0 && (
        <ChangeList
          changes={plan.proposal.changes}
          link={(change, number) => (
            <>
              <a href={link(status.id, 'network', { version: version.number, period: change.from })}>Show on the map</a>
              {deciding && changes.length > 1 && !change.forced && (
                <label className="take">
                  <input
                    type="checkbox"
                    aria-label={`Make change ${number}`}
                    disabled={busy}
                    checked={!left.includes(number)}
                    onChange={({ target }) =>
                      setLeft(target.checked ? left.filter((each) => each !== number) : [...left, number])
                    }
                  />
                  Make change {number}
                </label>
              )}
            </>
          )}
        />
      )}
      {plan && !plan.proposal && version.changes.length > 0 && (
        <details>
          <summary>The changes in words</summary>
          <ul className="points">
            {version.changes.map((change, index) => (
              <li key={index}>{change}</li>
            ))}
          </ul>
        </details>
      )}
    </Card>
  );
}
