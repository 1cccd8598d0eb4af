import { useMemo, useState } from 'react';
import type { AuditEntry as Entry } from '../api/schema';
import { moment, number } from '../model/format';
import { Pending } from '../shell/states';
import { Card, Table, Tag } from '../ui/parts';
import { useList } from './parts';

const AT_A_TIME = 100;

/** By method and path within the case, with `#` for a number. Any other request is shown as it was sent. */
const DEEDS: Record<string, string | undefined> = {
  'PUT ': 'Store a revision',
  'DELETE ': 'Delete the case',
  'POST /copy': 'Copy the case',
  'POST /archive': 'Archive the case',
  'POST /unarchive': 'Unarchive the case',
  'PATCH /settings': 'Change settings',
  'PUT /locked-services': 'Change the locked services',
  'PUT /clock': 'Move the date',
  'POST /versions/#/approve': 'Approve version #',
  'POST /versions/#/reject': 'Reject version #',
  'POST /replan': 'Plan again',
  'POST /replan/cancel': 'Stop the planning',
  'POST /scenarios': 'Keep a scenario',
  'PATCH /scenarios/#': 'Change scenario #',
  'DELETE /scenarios/#': 'Remove scenario #',
  'POST /scenarios/#/plan': 'Plan scenario # again',
  'POST /scenarios/#/cancel': 'Stop planning scenario #',
  'POST /scenarios/#/propose': 'Propose scenario #',
  'POST /scenarios/#/approve': 'Approve scenario #',
  'POST /charter-decisions/#/confirm': 'Confirm charter decision #',
  'POST /charter-decisions/#/decline': 'Decline charter decision #',
  'POST /actuals': 'Upload actuals',
  'DELETE /actuals': 'Delete actuals',
  'POST /bookings': 'Send bookings',
  'PUT /forecast': 'Upload a forecast',
  'DELETE /forecast': 'Delete the uploaded forecast',
  'POST /forecast/adjustments': 'Adjust the forecast',
  'PUT /forecast/adjustments/#': 'Change adjustment #',
  'DELETE /forecast/adjustments/#': 'Remove adjustment #',
  'POST /studies': 'Start a study',
  'POST /studies/#/cancel': 'Cancel study #',
  'POST /what-ifs': 'Optimise a what-if',
  'POST /what-ifs/#/cancel': 'Cancel a what-if',
  'POST /keys': 'Make a key',
  'DELETE /keys/#': 'Revoke key #',
  'POST /webhooks': 'Add a webhook',
  'DELETE /webhooks/#': 'Remove webhook #',
  'POST /webhooks/#/test': 'Test webhook #',
};

function deed({ method, path, requests }: Entry): string {
  const within = path.replace(/^\/api\/v1(\/cases\/[^/]+)?/, '');
  const [nth = ''] = /\d+/.exec(within) ?? [];
  const said = DEEDS[`${method} ${within.replace(/\d+/, '#')}`]?.replace('#', nth) ?? `${method} ${path}`;
  return requests > 1 ? `${said}, ${number(requests)} times` : said;
}

function Outcome({ status }: Entry) {
  if (!status) return <Tag>Not known</Tag>;
  return status < 400 ? (
    <Tag tone="good">Done</Tag>
  ) : (
    <Tag tone="bad">
      {status < 500 ? 'Refused' : 'Failed'} ({status})
    </Tag>
  );
}

export function Audit() {
  const { loaded } = useList<Entry>('/audit');
  const [search, setSearch] = useState('');
  const [most, setMost] = useState(AT_A_TIME);
  const found = useMemo(() => {
    const wanted = search.toLowerCase().split(/\s+/);
    const matches = (entry: Entry) => {
      const said = [entry.caller, entry.caseId, deed(entry), entry.detail].join(' ').toLowerCase();
      return wanted.every((word) => said.includes(word));
    };
    return loaded.data?.filter(matches).reverse();
  }, [loaded.data, search]);
  if (!found) return <Pending loaded={loaded} what="the audit trail" />;
  return (
    <Card
      title="Who changed what, newest first"
      actions={
        <input
          type="search"
          aria-label="Find a person, case or change"
          placeholder="Find"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      }
    >
      <Table
        stacks
        label="Audit trail"
        rows={found.slice(0, most)}
        columns={[
          { head: 'When', cell: (entry) => <span className="whole">{moment(entry.at)}</span> },
          { head: 'Who', cell: (entry) => entry.caller },
          { head: 'Case', cell: (entry) => entry.caseId },
          { head: 'What', cell: deed },
          { head: 'Outcome', cell: (entry) => <Outcome {...entry} /> },
          {
            head: 'Detail',
            cell: (entry) =>
              entry.detail && (
                <span className="quiet calls" title={entry.detail}>
                  {entry.detail.length > 120 ? `${entry.detail.slice(0, 120)}…` : entry.detail}
                </span>
              ),
          },
        ]}
      />
      <div className="controls pager">
        <span className="quiet grow">
          {number(Math.min(most, found.length))} of {number(found.length)}
        </span>
        {found.length > most && (
          <button type="button" className="button" onClick={() => setMost(most + AT_A_TIME)}>
            Show earlier ones
          </button>
        )}
      </div>
    </Card>
  );
}
