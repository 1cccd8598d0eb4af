import { useMemo, useState } from 'react';
import { getOnce, useAction, useLoaded, type Loaded } from '../api/hooks';
import type { RevisionStamp, StoredCase } from '../api/types';
import { moment } from '../model/format';
import { useDesk } from '../shell/desk';
import { Pending, Refusal } from '../shell/states';
import { ask } from '../ui/ask';
import { Card, Tag } from '../ui/parts';
import { differences } from './changes';
import { Differences } from './Differences';
import { revisionOf, type CaseFormat, type Revision, type Tables } from './tables';

interface Props {
  format: CaseFormat;
  newest: Revision;
  /** Absent while there is no way back: for a viewer, or with edits that are not saved. */
  onRestore: ((tables: Tables) => Promise<void>) | undefined;
}

export function Revisions({ stamps, ...props }: Props & { stamps: Loaded<RevisionStamp[]> }) {
  const { mayPlan } = useDesk();
  const [open, setOpen] = useState<number>();
  if (!stamps.data) return <Pending loaded={stamps} what="the revisions" />;
  return (
    <Card
      title="Revisions"
      actions={
        mayPlan && !props.onRestore && <span className="quiet">Save or discard your changes to go back to one.</span>
      }
    >
      <ol className="revisions">
        {stamps.data.toReversed().map(({ revision, createdAt, createdBy }) => (
          <li key={revision}>
            <button
              type="button"
              aria-expanded={revision === open}
              onClick={() => setOpen(revision === open ? undefined : revision)}
            >
              <strong>Revision {revision}</strong>{' '}
              <span className="quiet">
                {createdBy}, {moment(createdAt)}
              </span>{' '}
              {revision === props.newest.number && <Tag tone="good">Current</Tag>}
            </button>
            {revision === open && <Opened {...props} number={revision} />}
          </li>
        ))}
      </ol>
    </Card>
  );
}

function Opened({ number, format, newest, onRestore }: Props & { number: number }) {
  const { base } = useDesk();
  const { busy, problem, run } = useAction();
  const own = useLoaded<StoredCase>(`${base}?revision=${number}`, '', getOnce);
  const before = useLoaded<StoredCase>(number > 1 ? `${base}?revision=${number - 1}` : null, '', getOnce);
  const tables = useMemo(() => own.data && revisionOf(own.data, format).tables, [own.data, format]);
  const changes = useMemo(
    () => tables && before.data && differences(revisionOf(before.data, format).tables, tables),
    [tables, before.data, format],
  );
  if (!tables) return <Pending loaded={own} what="the revision" />;
  if (number > 1 && !changes) return <Pending loaded={before} what="the revision before" />;
  const goBack = async () => {
    const meant = await ask({
      title: `Go back to revision ${number}?`,
      yes: 'Yes, go back',
      body: (
        <>
          <p>
            It is saved as a new revision, and the case is planned again. Versions, charters and uploaded actuals stay
            as they are.
          </p>
          <Differences label="What going back changes" found={differences(newest.tables, tables)} />
        </>
      ),
    });
    if (meant) await onRestore?.(tables);
  };
  return (
    <div className="padded stacked">
      {changes ? (
        <Differences label={`Changes of revision ${number}`} found={changes} />
      ) : (
        <p className="quiet">The case as it was first stored.</p>
      )}
      <Refusal problem={problem} />
      {onRestore && number < newest.number && (
        <div>
          <button type="button" className="button" disabled={busy} onClick={() => run(goBack)}>
            Go back to revision {number}…
          </button>
        </div>
      )}
    </div>
  );
}
