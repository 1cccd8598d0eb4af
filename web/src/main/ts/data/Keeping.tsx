import { useState } from 'react';
import { send } from '../api/client';
import { useAction, useLoaded } from '../api/hooks';
import type { Me } from '../api/types';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Refusal } from '../shell/states';
import { Card } from '../ui/parts';
import { deleteCase, openAfresh, switchArchived } from './lifecycle';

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
    openAfresh(link(to, 'data'));
  };
  const archive = () => switchArchived(status).then(() => changed());
  const remove = () => deleteCase(status, '#/');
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
