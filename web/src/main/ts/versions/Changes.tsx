import type { ReactNode } from 'react';
import { addDays, count, datesInWords, day, number, percent, usd } from '../model/format';
import type { Change, Plan, Proposal } from '../model/plan';
import { Figure, Tag } from '../ui/parts';

/** What a plan changes, each change with its date, its steps, its reason and its saving. */
export function ChangeList({
  changes,
  link,
}: {
  changes: Change[];
  link?: (change: Change, number: number) => ReactNode;
}) {
  return (
    <ol className="changes" aria-label="Changes">
      {changes.map((change, index) => (
        <li key={index}>
          <div className="when">
            <strong>From {day(change.from)}</strong>
            {change.until && <span className="quiet">to {day(addDays(change.until, -1))}</span>}
            {link?.(change, index + 1)}
          </div>
          <div>
            <ul>
              {change.steps.map((step, at) => (
                <li key={at}>{step}</li>
              ))}
            </ul>
            <p className="quiet">{datesInWords(change.reason)}</p>
          </div>
          <div className="worth">
            <strong>{usd(Math.abs(change.savingUsd))}</strong>
            <span className="quiet">{change.savingUsd < 0 ? 'dearer' : 'saved'}</span>
            {change.forced && <Tag tone="attention">Forced by a limit</Tag>}
          </div>
        </li>
      ))}
    </ol>
  );
}

/** The plan beside keeping the network, both costed on the same simulated weeks. */
export function KeepOrChange({ plan, proposal, waiting }: { plan: Plan; proposal: Proposal; waiting: boolean }) {
  const { expectation } = plan;
  const changes = proposal.changes.length > 0;
  return (
    <dl className="figures-row">
      <Figure
        label="Without a change"
        value={usd(proposal.keepUsd)}
        note={`${count(proposal.weeks, 'week')} from ${day(proposal.from)}`}
      />
      {changes && (
        <Figure
          label={`With ${count(proposal.changes.length, 'change')}`}
          value={usd(proposal.keepUsd - proposal.savingUsd)}
          note="change costs and charters included"
        />
      )}
      {changes && (
        <Figure
          label={proposal.savingUsd < 0 ? 'Extra cost' : 'Saving'}
          value={usd(Math.abs(proposal.savingUsd))}
          note={percent(Math.abs(proposal.savingUsd / proposal.keepUsd), 1)}
        />
      )}
      {expectation && (
        <Figure
          label="Overflow in the whole plan"
          value={`${number(expectation.overflowTeu)} TEU`}
          note={`likely ${number(expectation.p10OverflowTeu)} to ${number(expectation.p90OverflowTeu)}`}
        />
      )}
      {waiting && proposal.decideBy && (
        <Figure label="Decide by" value={day(proposal.decideBy)} note="or the changes move to a later week" />
      )}
    </dl>
  );
}
