// Archiving and deleting a case, from the case itself or from the administration.
import { send } from '../api/client';
import { forgetWorkbook } from '../api/revisions';
import type { CaseStatus } from '../api/types';
import { ask } from '../ui/ask';

/** The page starts afresh, so that nothing read of one case is shown for another of the same id. */
export function openAfresh(address: string) {
  location.assign(address);
  location.reload();
}

export const switchArchived = ({ id, archived }: CaseStatus) =>
  send('POST', `/cases/${id}/${archived ? 'unarchive' : 'archive'}`);

/** Asks first, and afterwards opens the given address. */
export async function deleteCase({ id, name }: CaseStatus, next: string) {
  const meant = await ask({
    title: `Delete ${name}?`,
    body: 'This removes the case for good, with its revisions, versions, charter decisions, actuals and bookings. To stop planning it and keep all that, archive it.',
    yes: 'Yes, delete the case',
    destroys: true,
    typed: id,
  });
  if (!meant) return;
  await send('DELETE', `/cases/${id}`);
  forgetWorkbook(`/cases/${id}`);
  openAfresh(next);
}
