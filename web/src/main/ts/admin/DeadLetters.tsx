import { send } from '../api/client';
import { usePolling } from '../api/hooks';
import type { DeadLetter } from '../api/schema';
import { moment, words } from '../model/format';
import { Card } from '../ui/parts';
import { Listed, useList } from './parts';

export const DeadLetters = () => (
  <>
    <p className="quiet">
      A dead letter is a message that a service could not process. Mend its cause, then try it again.
    </p>
    {['network', 'forecast', 'optimizer', 'gateway'].map((service) => (
      <OfService key={service} service={service} />
    ))}
  </>
);

function OfService({ service }: { service: string }) {
  const path = `/admin/services/${service}/dead-letters`;
  const list = useList<DeadLetter>(path);
  // A letter that is tried again leaves the list a moment later, or comes back.
  usePolling(list.loaded, 5000);
  const buttons = ({ id, key }: DeadLetter) => (
    <>
      {list.button('Try again', `letter ${id}`, () => send('POST', `${path}/${id}/replay`))}{' '}
      {list.button('Discard', `letter ${id}`, () => send('DELETE', `${path}/${id}`), {
        title: `Discard this message about ${key}?`,
        body: `The ${service} service will never process it. This cannot be undone.`,
        yes: 'Yes, discard',
        destroys: true,
      })}
    </>
  );
  return (
    <Card title={`${words(service)} service`}>
      <Listed
        list={list}
        label={`Dead letters of the ${service} service`}
        none="No dead letters."
        columns={[
          { head: 'When', cell: (letter) => <span className="whole">{moment(letter.deadAt)}</span> },
          { head: 'About', cell: (letter) => letter.key },
          {
            head: 'Why',
            cell: (letter) => (
              <details className="letter">
                <summary>{letter.reason}</summary>
                <code>
                  {letter.topic}: {letter.event}
                </code>
              </details>
            ),
          },
          { head: '', figures: true, cell: buttons },
        ]}
      />
    </Card>
  );
}
