// What a planner is told before a charter decision is answered, or comes about.
import { count, day, daysBetween, usd } from '../model/format';
import type { CharterDecision } from '../model/plan';
import type { Question } from '../ui/ask';
import { decisionTitle } from './decisionColumns';

/** A decision's dates and money, in one sentence. */
export function terms({ effectiveDate, untilDate, costUsd }: CharterDecision): string {
  const dates = untilDate
    ? `From ${day(effectiveDate)} until ${day(untilDate)} (${count(daysBetween(effectiveDate, untilDate), 'day')})`
    : `On ${day(effectiveDate)}`;
  return costUsd === 0 ? `${dates}.` : `${dates}, for ${usd(Math.abs(costUsd))} of ${costUsd < 0 ? 'income' : 'hire'}.`;
}

export function DecisionList({ decisions }: { decisions: CharterDecision[] }) {
  return (
    <ul className="commitments">
      {decisions.map((decision, index) => (
        <li key={index}>
          <strong>{decisionTitle(decision)}.</strong> {terms(decision)} Notice by {day(decision.noticeDate)}.
        </li>
      ))}
    </ul>
  );
}

export const confirming = (decision: CharterDecision): Question => ({
  title: `Confirm: ${decisionTitle(decision)}?`,
  yes: 'Yes, confirm',
  body: (
    <>
      <p className="lead">
        <strong>{terms(decision)}</strong>
      </p>
      <p>This cannot be undone: every later plan keeps to it. Confirm only once it is agreed with the other party.</p>
    </>
  ),
});

export const declining = (decision: CharterDecision): Question => ({
  title: `Decline: ${decisionTitle(decision)}?`,
  yes: 'Yes, decline',
  destroys: true,
  body: (
    <>
      <p className="lead">
        <strong>{terms(decision)}</strong>
      </p>
      <p>
        The case is planned again without it. You can still confirm it until another version takes force, but not after.
      </p>
    </>
  ),
});
