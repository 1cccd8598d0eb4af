import { useLoaded } from '../api/hooks';
import { count } from '../model/format';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Notice } from '../ui/parts';

export function useWarnings(): string[] {
  const { base, status } = useDesk();
  return useLoaded<{ warnings: string[] }>(`${base}/warnings`, String(status.revision)).data?.warnings ?? [];
}

/** Beside a plan, which is only as good as the figures that it was made from. */
export function WarningsNote() {
  const { status } = useDesk();
  const warnings = useWarnings();
  return warnings.length === 0 ? null : (
    <Notice tone="attention">
      The case has {count(warnings.length, 'warning')}, so this plan may rest on a wrong figure.{' '}
      <a href={link(status.id, 'case')}>Check the figures</a>
    </Notice>
  );
}
