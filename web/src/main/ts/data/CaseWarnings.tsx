import { useLoaded } from '../api/hooks';
import { count } from '../model/format';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Card, Notice } from '../ui/parts';

export function useWarnings(): string[] {
  const { base, status } = useDesk();
  return useLoaded<{ warnings: string[] }>(`${base}/warnings`, String(status.revision)).data?.warnings ?? [];
}

/** What looks wrong in the case, for as long as it is there. */
export function CaseWarnings() {
  const warnings = useWarnings();
  return warnings.length === 0 ? null : (
    <Card title="Check these figures" actions={<span className="quiet">Rows are those of the case’s workbook.</span>}>
      <ul className="points">
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </Card>
  );
}

/** Beside a plan, which is only as good as the figures that it was made from. */
export function WarningsNote() {
  const { status } = useDesk();
  const warnings = useWarnings();
  return warnings.length === 0 ? null : (
    <Notice tone="attention">
      The case has {count(warnings.length, 'warning')}, so this plan may rest on a wrong figure.{' '}
      <a href={link(status.id, 'data')}>See Data</a>
    </Notice>
  );
}
