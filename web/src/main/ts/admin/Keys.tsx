import { useState } from 'react';
import { send } from '../api/client';
import { useAction } from '../api/hooks';
import type { AccessKey as Key } from '../api/schema';
import type { Me } from '../api/types';
import { addDays, moment, words } from '../model/format';
import { Refusal } from '../shell/states';
import { Card, Tag } from '../ui/parts';
import { CaseChoice, Listed, Secret, useList } from './parts';

const ROLES: Record<Me['role'], string> = {
  viewer: 'Viewer: reads everything',
  planner: 'Planner: edits and decides',
  booking: 'Booking system: sends bookings',
  admin: 'Admin: does everything',
};

function Standing({ revokedAt, expiresAt }: Key) {
  if (revokedAt) return <Tag>Revoked {moment(revokedAt)}</Tag>;
  if (expiresAt && Date.parse(expiresAt) <= Date.now()) return <Tag>Expired {moment(expiresAt)}</Tag>;
  return <Tag tone="good">Valid{expiresAt && ` until ${moment(expiresAt)}`}</Tag>;
}

export function Keys({ caseIds, me }: { caseIds: string[]; me: Me }) {
  const list = useList<Key>('/keys');
  const revoke = ({ id, name }: Key) =>
    list.button('Revoke', name, () => send('DELETE', `/keys/${id}`), {
      title: `Revoke the key of ${name}?`,
      body: `${id === me.keyId ? 'This is the key that you are signed in with. ' : ''}Whoever uses it is shut out. It cannot be made valid again, but you can make a new one.`,
      yes: 'Yes, revoke',
      destroys: true,
    });
  return (
    <>
      <NewKey caseIds={caseIds} onMade={list.loaded.reload} />
      <Card
        title="Keys"
        actions={<span className="quiet">People who sign in with a company account get their role there.</span>}
      >
        <Listed
          list={list}
          label="Keys"
          none="No key has been made here yet."
          columns={[
            { head: 'Name', cell: (key) => <strong>{key.name}</strong> },
            { head: 'Role', cell: (key) => words(key.role) },
            { head: 'Cases', cell: (key) => key.cases?.join(', ') ?? 'Every case' },
            { head: 'Made', cell: (key) => `${moment(key.createdAt)} by ${key.createdBy}` },
            { head: 'Status', cell: (key) => <Standing {...key} /> },
            { head: '', figures: true, cell: (key) => !key.revokedAt && revoke(key) },
          ]}
        />
      </Card>
    </>
  );
}

function NewKey({ caseIds, onMade }: { caseIds: string[]; onMade: () => void }) {
  const [name, setName] = useState('');
  const [role, setRole] = useState('viewer');
  const [cases, setCases] = useState<string[] | null>(null);
  const [lastDay, setLastDay] = useState('');
  const [made, setMade] = useState<Key & { key: string }>();
  const { busy, problem, run } = useAction();
  const make = async () => {
    const expiresAt = lastDay ? new Date(`${addDays(lastDay, 1)}T00:00`).toISOString() : null;
    setMade(await send('POST', '/keys', { name: name.trim(), role, cases, expiresAt }));
    setName('');
    onMade();
  };
  return (
    <Card title="Give someone access">
      <form
        className="padded stacked"
        onSubmit={(event) => {
          event.preventDefault();
          run(make);
        }}
      >
        <div className="controls">
          <label className="field">
            Person or system
            <input
              required
              name="name"
              autoComplete="off"
              maxLength={100}
              value={name}
              onChange={(event) => setName(event.target.value)}
            />
          </label>
          <label className="field">
            Role
            <select name="role" value={role} onChange={(event) => setRole(event.target.value)}>
              {Object.entries(ROLES).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          </label>
          <label className="field">
            Last day, if any
            <input
              type="date"
              min={new Date().toISOString().slice(0, 10)}
              max="9998-12-30"
              value={lastDay}
              onChange={(event) => setLastDay(event.target.value)}
            />
          </label>
        </div>
        <CaseChoice ids={caseIds} value={cases} onChange={setCases} />
        <div>
          <button className="button primary" disabled={busy || cases?.length === 0}>
            Make a key
          </button>
        </div>
        <Refusal problem={problem} />
        {made && (
          <Secret key={made.id} secret={made.key}>
            This is the key of {made.name}.
          </Secret>
        )}
      </form>
    </Card>
  );
}
