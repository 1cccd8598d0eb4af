import { useState } from 'react';
import { send } from '../api/client';
import { useAction, useLoaded } from '../api/hooks';
import { forgetWorkbook } from '../api/revisions';
import type { Me } from '../api/types';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Refusal } from '../shell/states';
import { ask } from '../ui/ask';
import { Card } from '../ui/parts';

/** The page starts afresh, so that nothing read of one case is shown for another of the same id. */
function open(address: string) {
  location.assign(address);
  location.reload();
}

/** Copying, archiving and deleting the case. */
export function Keeping() {
  const { base, status, changed } = useDesk();
  const role = useLoaded<Me>('/me').data?.role;
  const [copyId, setCopyId] = useState('');
  const { busy, problem, run } = useAction();
  if (role !== 'planner' && role !== 'admin') return null;
  const copy = async () => {
    const to = copyId.trim();
    await send('POST', `${base}/copy`, { to });
    open(link(to, 'data'));
  };
  const archive = () => send('POST', `${base}/${status.archived ? 'unarchive' : 'archive'}`).then(() => changed());
  const remove = async () => {
    const meant = await ask({
      title: `Delete ${status.name}?`,
      body: 'This removes the case for good, with its revisions, versions, charter decisions, actuals and bookings. To stop planning it and keep all that, archive it.',
      yes: 'Yes, delete the case',
      destroys: true,
      typed: status.id,
    });
    if (!meant) return;
    await send('DELETE', base);
    forgetWorkbook(base);
    open('#/');
  };
  return (
    <Card title="Copy, archive or delete">
      <div className="padded stacked">
        <form
          className="controls"
          onSubmit={(event) => {
            event.preventDefault();
            run(copy);
          }}
        >
          <span className="grow">A copy has the tables, actuals and bookings, and is planned afresh.</span>
          <input
            required
            aria-label="Id of the copy"
            placeholder="id of the copy"
            value={copyId}
            onChange={(event) => setCopyId(event.target.value)}
          />
          <button className="button" disabled={busy}>
            Copy
          </button>
        </form>
        <div className="controls">
          <span className="grow">An archived case can be read. It is not planned, and issues no charters.</span>
          <button type="button" className="button" disabled={busy} onClick={() => run(archive)}>
            {status.archived ? 'Unarchive' : 'Archive'}
          </button>
        </div>
        {role === 'admin' && (
          <div className="controls">
            <span className="grow">Deleting removes everything but the audit trail.</span>
            <button type="button" className="button" disabled={busy} onClick={() => run(remove)}>
              Delete…
            </button>
          </div>
        )}
        <Refusal problem={problem} />
      </div>
    </Card>
  );
}
