// What a planner is told before a proposal is decided.
import type { Offer, Scenario } from '../api/schema';
import type { CaseStatus, Version } from '../api/types';
import { DecisionList } from '../fleet/questions';
import { count, datesInWords, day, usd } from '../model/format';
import { sum, type CharterDecision } from '../model/plan';
import type { Question } from '../ui/ask';

function inForce({ versionInForce, startsFromCurrentServices }: CaseStatus): string | undefined {
  if (versionInForce) return `version ${versionInForce}`;
  return startsFromCurrentServices ? 'today’s services' : undefined;
}

type Costed = Pick<Version, 'totalCostUsd' | 'proposal'>;

export const approving = (version: Version, decisions: CharterDecision[], status: CaseStatus) =>
  takingForce(`Approve version ${version.number}?`, version, decisions, status);

export const approvingSome = (name: string, offer: Offer, status: CaseStatus) =>
  takingForce(`Approve ${name}?`, offer, offer.charterDecisions, status);

export function proposing(scenario: Scenario, offer: Offer, status: CaseStatus): Question {
  const assumed = scenario.assumptions.length > 0 && (
    <p>Only its services are proposed, at the case’s own demand and prices. What it assumes stays in the scenario.</p>
  );
  if (status.approval === 'automatic') {
    const question = takingForce(`Put “${scenario.name}” in force?`, offer, offer.charterDecisions, status);
    return {
      ...question,
      body: (
        <>
          {assumed}
          {question.body}
        </>
      ),
    };
  }
  return {
    title: `Propose “${scenario.name}”?`,
    yes: 'Yes, propose',
    body: (
      <>
        {assumed}
        <p className="lead">{datesInWords(offer.reason)}</p>
        <p>
          Nothing changes until it is approved.
          {status.proposal != null && ` It takes the place of version ${status.proposal}, which is proposed now.`}
        </p>
      </>
    ),
  };
}

function takingForce(title: string, version: Costed, decisions: CharterDecision[], status: CaseStatus): Question {
  const replaced = inForce(status);
  const { proposal } = version;
  const first = proposal?.changes.map((change) => change.from).sort()[0];
  const hire = sum(decisions, (decision) => Math.max(0, decision.costUsd));
  const due = decisions.filter((decision) => decision.noticeDate <= status.planningDate).length;
  return {
    title,
    yes: 'Yes, approve',
    body: (
      <>
        <p>
          It takes force at once{replaced && ` in place of ${replaced}`}, and schedules and room for bookings follow it.
          This cannot be undone; only a later version can replace it.
        </p>
        <p className="lead">
          <strong>
            {proposal && first
              ? `${count(proposal.changes.length, 'change')}, from ${day(first)}: ${usd(Math.abs(proposal.savingUsd))} ${proposal.savingUsd < 0 ? 'dearer' : 'saved'} in ${count(proposal.weeks, 'week')}.`
              : `The plan costs ${usd(version.totalCostUsd)}.`}
          </strong>
        </p>
        {decisions.length === 0 ? (
          <p>No new charter decision follows from it.</p>
        ) : (
          <>
            <p>
              It brings {count(decisions.length, 'charter decision')}
              {hire > 0 && ` with ${usd(hire)} of hire`}
              {due > 0 && `, ${due} of them due at once`}. Each is issued on its notice date, for you to confirm or
              decline under Fleet.
            </p>
            <DecisionList decisions={decisions} />
          </>
        )}
      </>
    ),
  };
}

export function rejecting(number: number, status: CaseStatus): Question {
  const kept = inForce(status);
  return {
    title: `Reject version ${number}?`,
    yes: 'Yes, reject',
    destroys: true,
    body: `It can still be read, but never approved. ${kept ? `The line keeps to ${kept}` : 'The case has no network'} until a later proposal is approved.`,
  };
}
