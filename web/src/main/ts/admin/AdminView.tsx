import { useAction } from '../api/hooks';
import type { CaseStatus, Me } from '../api/types';
import { deleteCase, switchArchived } from '../data/lifecycle';
import { day } from '../model/format';
import { link, NEW_CASE, useRoute } from '../shell/route';
import { Refusal } from '../shell/states';
import { Card, Heading, Table, Tag } from '../ui/parts';
import { Audit } from './Audit';
import { DeadLetters } from './DeadLetters';
import { Keys } from './Keys';
import { Webhooks } from './Webhooks';

const PARTS = {
  keys: 'People and keys',
  cases: 'Cases',
  webhooks: 'Webhooks',
  audit: 'Audit trail',
  letters: 'Dead letters',
};

interface Props {
  me: Me;
  cases: CaseStatus[];
  onCasesChanged: () => void;
}

/** What belongs to the installation, and not to one case. */
export function AdminView(props: Props) {
  const {
    caseId,
    parameters: { part: wanted = '' },
  } = useRoute();
  const part = Object.keys(PARTS).includes(wanted) ? wanted : 'keys';
  const caseIds = props.cases.map((each) => each.id);
  return (
    <>
      <Heading title="Administration" note="For all cases" />
      <div className="tabs" role="navigation" aria-label="Parts of the administration">
        {Object.entries(PARTS).map(([name, label]) => (
          <a key={name} href={link(caseId, 'admin', { part: name })} aria-current={name === part ? 'page' : undefined}>
            {label}
          </a>
        ))}
      </div>
      {part === 'keys' && <Keys caseIds={caseIds} me={props.me} />}
      {part === 'cases' && <Cases {...props} />}
      {part === 'webhooks' && <Webhooks caseIds={caseIds} />}
      {part === 'audit' && <Audit />}
      {part === 'letters' && <DeadLetters />}
    </>
  );
}

function Cases({ cases, onCasesChanged }: Props) {
  const { busy, problem, run } = useAction();
  const withoutCase = (gone: CaseStatus) =>
    link(cases.find((each) => each !== gone)?.id ?? NEW_CASE, 'admin', { part: 'cases' });
  const button = (label: string, each: CaseStatus, work: () => Promise<unknown>) => (
    <button
      type="button"
      className="button"
      disabled={busy}
      aria-label={`${label} ${each.id}`}
      onClick={() => run(work)}
    >
      {label}
    </button>
  );
  return (
    <Card
      title="Cases"
      actions={
        <span className="quiet">
          An archived case can be read, and is not planned. A case is copied under its Data.
        </span>
      }
    >
      <Refusal problem={problem} />
      <Table
        stacks
        label="Cases"
        rows={cases}
        columns={[
          { head: 'Id', cell: (each) => <a href={link(each.id, 'data')}>{each.id}</a> },
          { head: 'Name', cell: (each) => each.name },
          { head: 'Planning date', cell: (each) => day(each.planningDate) },
          { head: 'Status', cell: (each) => (each.archived ? <Tag>Archived</Tag> : <Tag tone="good">Active</Tag>) },
          {
            head: '',
            figures: true,
            cell: (each) => (
              <>
                {button(each.archived ? 'Unarchive' : 'Archive', each, () => switchArchived(each).then(onCasesChanged))}{' '}
                {button('Delete…', each, () => deleteCase(each, withoutCase(each)))}
              </>
            ),
          },
        ]}
      />
    </Card>
  );
}
