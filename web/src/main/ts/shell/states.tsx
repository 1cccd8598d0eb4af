// Loading, error and empty states.
import { Component, type ReactNode } from 'react';
import type { Problem } from '../api/client';
import type { Loaded } from '../api/hooks';
import type { Version } from '../api/types';
import { count, datesInWords } from '../model/format';
import { Empty, Notice, Table } from '../ui/parts';
import { useDesk, useShownVersion, useVersion } from './desk';
import { link } from './route';

export function Refusal({ problem }: { problem: Problem | undefined }) {
  if (!problem) return null;
  if (!problem.errors.some((error) => error.row ?? error.file))
    return <Notice tone="bad">{datesInWords(problem.message)}</Notice>;
  return (
    <Notice tone="bad">
      <strong>Nothing was stored. {count(problem.errors.length, 'thing')} to mend:</strong>
      <Table
        tall
        label="Errors"
        rows={problem.errors}
        columns={[
          { head: 'Table', cell: (error) => error.file },
          { head: 'Row', cell: (error) => error.row, figures: true },
          { head: 'Column', cell: (error) => error.column },
          { head: 'What is wrong', cell: (error) => error.message },
        ]}
      />
    </Notice>
  );
}

/** What stands in for an answer that is not there yet, or never will be. */
export function Pending({ loaded, what }: { loaded: Loaded<unknown>; what: string }) {
  if (!loaded.problem) return <Empty busy title={`Loading ${what}…`} />;
  return (
    <Empty title={`Could not load ${what}`}>
      {loaded.problem.message}{' '}
      <button type="button" className="button" onClick={loaded.reload}>
        Try again
      </button>
    </Empty>
  );
}

export function NoPlan() {
  const { status, replanning } = useDesk();
  if (replanning)
    return (
      <Empty busy title="Designing the first network">
        The demand is being forecast and each period designed. The result appears here by itself.
      </Empty>
    );
  return (
    <Empty title="There is no network yet">
      {status.lastAnswer?.outcome === 'FAILED'
        ? 'This case cannot be planned as it is.'
        : 'No proposal has been approved.'}{' '}
      <a href={link(status.id, 'case')}>Change its tables or settings</a> to plan again.
    </Empty>
  );
}

/** Shows a view of a version once its plan has arrived. */
export function WithVersion({ children }: { children: (version: Version) => ReactNode }) {
  const number = useShownVersion();
  const version = useVersion(number);
  if (number === null) return <NoPlan />;
  return version.data ? children(version.data) : <Pending loaded={version} what="the network" />;
}

export function VersionNote({ number }: { number: number }) {
  const { status } = useDesk();
  const standing =
    number === status.versionInForce
      ? 'in force'
      : number === status.proposal
        ? 'proposed, not yet in force'
        : 'not in force';
  if (number === 0)
    return (
      <>
        {status.name} · today’s services{status.versionInForce === null && ', in force'}
      </>
    );
  return (
    <>
      {' '}
      {status.name} · <a href={link(status.id, 'versions', { version: number })}>version {number}</a>, {standing}
    </>
  );
}

/** Keeps a fault in one view from blanking the whole app. */
export class Bulkhead extends Component<{ children: ReactNode }, { fault: Error | null }> {
  override state: { fault: Error | null } = { fault: null };

  static getDerivedStateFromError(fault: Error) {
    return { fault };
  }

  override render() {
    const { fault } = this.state;
    return fault ? (
      <Empty title="This view could not be drawn">{fault.message}. The other views still work.</Empty>
    ) : (
      this.props.children
    );
  }
}
