import { useState } from 'react';
import { getAll, send } from '../api/client';
import { useAction, useLoaded, usePolling } from '../api/hooks';
import { sailingVersion } from '../api/paths';
import type { Scenario, ScenarioPlan } from '../api/schema';
import type { PeriodDiff, VersionSummary } from '../api/types';
import { plainly } from '../editor/settingLabels';
import type { SeaMap } from '../model/chart';
import { datesInWords, moment, words } from '../model/format';
import { useDesk, useVersion } from '../shell/desk';
import { link, useRoute } from '../shell/route';
import { Pending, Refusal } from '../shell/states';
import { ask } from '../ui/ask';
import { Card, Heading, Notice, Tag, type Tone } from '../ui/parts';
import { Elapsed } from '../ui/Elapsed';
import { ChangeList, KeepOrChange } from '../versions/Changes';
import { SideBySide, useVersionSide } from '../versions/Comparison';
import { proposing } from '../versions/questions';
import { summary } from './assumptions';
import { ScenarioForm } from './ScenarioForm';

const STANDINGS: Record<Scenario['status'], [string, Tone]> = {
  PLANNING: ['Being planned', 'attention'],
  PLANNED: ['Planned', 'good'],
  FAILED: ['No plan', 'bad'],
  UNPLANNED: ['Not planned', 'plain'],
};

export function Standing({ scenario }: { scenario: Scenario }) {
  const [label, tone] = STANDINGS[scenario.status];
  return <Tag tone={tone}>{label}</Tag>;
}

export function ScenarioPage({ number }: { number: number }) {
  const { base, stamp, status, mayPlan } = useDesk();
  const path = `${base}/scenarios/${number}`;
  const loaded = useLoaded<Scenario>(path, stamp);
  const [editing, setEditing] = useState(false);
  const [copied, setCopied] = useState(false);
  const { busy, problem, run } = useAction();
  const scenario = loaded.data;
  usePolling(loaded, scenario?.status === 'PLANNING' ? 600 : 10_000);
  if (!scenario || loaded.problem?.status === 404) return <Pending loaded={loaded} what="the scenario" />;
  const post = (action: string) => run(() => send('POST', `${path}/${action}`).then(loaded.reload));
  const remove = async () => {
    const body = 'Links to it stop working. A version that was made of it stays.';
    if (!(await ask({ title: `Remove “${scenario.name}”?`, body, yes: 'Yes, remove', destroys: true }))) return;
    await send('DELETE', path);
    location.assign(link(status.id, 'scenarios'));
  };
  const button = (label: string, onClick: () => void) => (
    <button type="button" className="button" disabled={busy} onClick={onClick}>
      {label}
    </button>
  );
  return (
    <>
      <Heading
        title={scenario.name}
        note={
          <>
            <a href={link(status.id, 'scenarios')}>Scenarios</a> · kept by {scenario.createdBy},{' '}
            {moment(scenario.createdAt)}
          </>
        }
      >
        {isSecureContext &&
          button(copied ? 'Link copied' : 'Copy link', () =>
            run(() => navigator.clipboard.writeText(location.href).then(() => setCopied(true))),
          )}
        {mayPlan && button('Edit', () => setEditing(true))}
        {mayPlan && scenario.status !== 'PLANNING' && button('Plan again', () => post('plan'))}
        {mayPlan && button('Remove…', () => run(remove))}
      </Heading>
      <Refusal problem={problem} />
      <Card title="What differs from the case" actions={<Standing scenario={scenario} />}>
        {editing ? (
          <ScenarioForm
            scenario={scenario}
            action="Save"
            onCancel={() => setEditing(false)}
            onSave={async (request) => {
              await send('PATCH', path, request);
              setEditing(false);
              loaded.reload();
            }}
          />
        ) : (
          <div className="padded stacked">
            {scenario.note && <p>{scenario.note}</p>}
            <ul className="assumed">
              {summary(scenario).map((line, at) => (
                <li key={at}>{line}</li>
              ))}
            </ul>
          </div>
        )}
      </Card>
      {scenario.status === 'PLANNING' && (
        <div className="controls planning">
          <span className="spinner" />
          <span role="status">Planning. You can leave this page; the scenario is kept.</span>
          <Elapsed key={scenario.askedAt} />
          {mayPlan && button('Stop', () => post('cancel'))}
        </div>
      )}
      {scenario.status === 'FAILED' && <Notice tone="bad">{plainly(scenario.figures?.reason ?? '')}</Notice>}
      {scenario.status === 'PLANNED' && <Result key={scenario.askedAt} scenario={scenario} path={path} />}
    </>
  );
}

function Result({ scenario, path }: { scenario: Scenario; path: string }) {
  const { stamp, status, mayPlan, changed } = useDesk();
  const loaded = useLoaded<ScenarioPlan>(`${path}/plan`, stamp);
  const { busy, problem, run } = useAction();
  if (!loaded.data) return <Pending loaded={loaded} what="its plan" />;
  const { plan, offer, outdated, objection } = loaded.data;
  const made = scenario.version != null && [status.proposal, status.versionInForce].includes(scenario.version);
  const propose = async () => {
    if (!offer || !(await ask(proposing(scenario, offer, status)))) return;
    const { version } = await send<Scenario>('POST', `${path}/propose`).finally(changed);
    location.assign(link(status.id, 'versions', { version: version ?? undefined }));
  };
  return (
    <>
      <Card
        className="reason"
        title={scenario.assumptions.length > 0 ? 'If that came true' : 'What it comes to'}
        actions={
          mayPlan && (
            <button
              type="button"
              className="button primary"
              disabled={busy || Boolean(outdated ?? objection)}
              onClick={() => run(propose)}
            >
              Propose as a version…
            </button>
          )
        }
      >
        <Refusal problem={problem} />
        {made && (
          <Notice tone="good">
            <a href={link(status.id, 'versions', { version: scenario.version ?? undefined })}>
              Version {scenario.version}
            </a>{' '}
            was made of this scenario.
          </Notice>
        )}
        {outdated && !made && (
          <Notice tone="attention">Plan it again before you propose it: {datesInWords(outdated)}.</Notice>
        )}
        {objection && !outdated && <Notice>It cannot be proposed in the case as it is. {plainly(objection)}</Notice>}
        <p className="padded lead">{plainly(scenario.figures?.reason ?? '')}</p>
        {offer && scenario.assumptions.length > 0 && Boolean(offer.proposal?.changes.length) && (
          <p className="padded">
            <strong>If it does not come true:</strong> {datesInWords(offer.reason)}
          </p>
        )}
        {plan.proposal && <KeepOrChange plan={plan} proposal={plan.proposal} waiting={!outdated} />}
        {plan.proposal && plan.proposal.changes.length > 0 && <ChangeList changes={plan.proposal.changes} />}
      </Card>
      <Beside scenario={scenario} path={path} plan={plan} />
    </>
  );
}

function Beside({ scenario, path, plan }: { scenario: Scenario; path: string; plan: ScenarioPlan['plan'] }) {
  const { base, stamp, status } = useDesk();
  const route = useRoute();
  const versions = useLoaded<VersionSummary[]>(`${base}/versions?summary=true`, stamp, getAll).data ?? [];
  const today = status.startsFromCurrentServices ? 0 : null;
  const against = route.parameters.against === '0' ? today : (route.numbered('against') ?? sailingVersion(status));
  const chart = useLoaded<SeaMap>(`${path}/map`);
  const periods = useLoaded<PeriodDiff[]>(against === null ? null : `${path}/diff?against=${against}`);
  const version = useVersion(against);
  const older = useVersionSide(against);
  return (
    <>
      {against !== null && (
        <label className="controls">
          Compare with
          <select value={against} onChange={(event) => route.set({ against: event.target.value })}>
            {versions.toReversed().map((each) => (
              <option key={each.number} value={each.number}>
                Version {each.number}, {words(each.status).toLowerCase()}
              </option>
            ))}
            {today === 0 && <option value="0">Today’s services</option>}
          </select>
          <span className="quiet">The version keeps the demand and prices that it was planned with.</span>
        </label>
      )}
      {against !== null && !older ? (
        <Pending loaded={version} what="the version to compare with" />
      ) : (
        <SideBySide newer={{ title: scenario.name, plan, chart }} older={older} periods={periods.data} />
      )}
    </>
  );
}
