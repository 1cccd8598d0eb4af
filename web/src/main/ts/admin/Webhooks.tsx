import { useState } from 'react';
import { send } from '../api/client';
import { useAction, usePolling } from '../api/hooks';
import type { Delivery, Webhook } from '../api/schema';
import { moment, words } from '../model/format';
import { Refusal } from '../shell/states';
import { Card, Tag } from '../ui/parts';
import { AllOrSome, CaseChoice, Listed, Secret, useList } from './parts';

const NEWS = [
  { value: 'version.proposed', label: 'A version is proposed' },
  { value: 'version.in-force', label: 'A version takes force' },
  { value: 'version.rejected', label: 'A version is rejected' },
  { value: 'version.superseded', label: 'A version is superseded' },
  { value: 'charter-decision.issued', label: 'A charter decision falls due' },
];
const TONES = { PENDING: 'attention', DELIVERED: 'good', FAILED: 'bad' } as const;

export function Webhooks({ caseIds }: { caseIds: string[] }) {
  const list = useList<Webhook>('/webhooks');
  const [openId, setOpenId] = useState<number>();
  const open = list.loaded.data?.find((each) => each.id === openId);
  const buttons = ({ id, url }: Webhook) => (
    <>
      <button type="button" className="button" aria-label={`Deliveries: ${url}`} onClick={() => setOpenId(id)}>
        Deliveries
      </button>{' '}
      {list.button('Remove', url, () => send('DELETE', `/webhooks/${id}`), {
        title: 'Remove this webhook?',
        body: `${url} is told nothing more. Its secret and its deliveries, also those still waiting, are deleted.`,
        yes: 'Yes, remove',
        destroys: true,
      })}
    </>
  );
  return (
    <>
      <NewWebhook caseIds={caseIds} onMade={list.loaded.reload} />
      <Card title="Webhooks">
        <Listed
          list={list}
          label="Webhooks"
          none="No other system is told of news."
          columns={[
            { head: 'Address', cell: (hook) => <span className="calls">{hook.url}</span> },
            { head: 'Cases', cell: (hook) => hook.cases?.join(', ') ?? 'Every case' },
            {
              head: 'Told when',
              cell: (hook) =>
                hook.types?.map((type) => NEWS.find((each) => each.value === type)?.label ?? type).join('; ') ??
                'Anything happens',
            },
            {
              head: 'Status',
              cell: (hook) =>
                hook.disabledAt ? <Tag tone="bad">Stopped by its receiver</Tag> : <Tag tone="good">In use</Tag>,
            },
            { head: '', figures: true, cell: buttons },
          ]}
        />
      </Card>
      {open && <Deliveries key={open.id} webhook={open} onSent={list.loaded.reload} />}
    </>
  );
}

function Deliveries({ webhook: { id, url }, onSent }: { webhook: Webhook; onSent: () => void }) {
  const path = `/webhooks/${id}`;
  const list = useList<Delivery>(`${path}/deliveries`);
  usePolling(list.loaded, list.loaded.data?.some((each) => each.status === 'PENDING') ? 2000 : null);
  const post = (to: string) => () => send('POST', path + to).then(onSent);
  return (
    <Card
      title={<span className="calls">Deliveries to {url}</span>}
      actions={list.button('Send a test', url, post('/test'))}
    >
      <Listed
        list={list}
        label="Deliveries"
        none="Nothing has been sent yet."
        columns={[
          { head: 'No.', cell: (each) => each.id },
          { head: 'Status', cell: (each) => <Tag tone={TONES[each.status]}>{words(each.status)}</Tag> },
          { head: 'Attempts', cell: (each) => each.attempts },
          { head: 'Last answer', cell: (each) => each.lastOutcome },
          {
            head: 'Next attempt',
            cell: (each) => each.status === 'PENDING' && each.nextAttemptAt && moment(each.nextAttemptAt),
          },
          {
            head: '',
            figures: true,
            cell: (each) =>
              each.status === 'FAILED' &&
              list.button('Send again', `delivery ${each.id}`, post(`/deliveries/${each.id}/retry`)),
          },
        ]}
      />
    </Card>
  );
}

function NewWebhook({ caseIds, onMade }: { caseIds: string[]; onMade: () => void }) {
  const [url, setUrl] = useState('');
  const [cases, setCases] = useState<string[] | null>(null);
  const [types, setTypes] = useState<string[] | null>(null);
  const [made, setMade] = useState<Webhook & { secret: string }>();
  const { busy, problem, run } = useAction();
  const make = async () => {
    setMade(await send('POST', '/webhooks', { url: url.trim(), cases, types }));
    setUrl('');
    onMade();
  };
  return (
    <Card title="Tell another system of news">
      <form
        className="padded stacked"
        onSubmit={(event) => {
          event.preventDefault();
          run(make);
        }}
      >
        <label className="field">
          Its address
          <input
            required
            type="url"
            name="url"
            placeholder="https://"
            value={url}
            onChange={(event) => setUrl(event.target.value)}
          />
        </label>
        <CaseChoice ids={caseIds} value={cases} onChange={setCases} />
        <AllOrSome legend="Tell it when" all="Anything happens" options={NEWS} value={types} onChange={setTypes} />
        <div>
          <button className="button primary" disabled={busy || cases?.length === 0 || types?.length === 0}>
            Add the webhook
          </button>
        </div>
        <Refusal problem={problem} />
        {made && (
          <Secret key={made.id} secret={made.secret}>
            This secret signs what is sent to {made.url}.
          </Secret>
        )}
      </form>
    </Card>
  );
}
