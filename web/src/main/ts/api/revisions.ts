// Edits of a case. Each names the revision that it began from, so that it never undoes a colleague's unseen.
import { datesInWords } from '../model/format';
import { ask } from '../ui/ask';
import { download, Problem, send, upload } from './client';

const MOVE_DATE = '?movePlanningDate=true';

export const isStale = (failure: unknown) => failure instanceof Problem && failure.status === 412;

const editing = (revision: number) => ({ 'If-Match': `"${revision}"` });

/** An edit that would move the planning date for good is sent again only if the planner says that it is meant. */
async function ifMeant<T>(store: (query: string) => Promise<T>): Promise<T> {
  try {
    return await store('');
  } catch (failure) {
    if (!(failure instanceof Problem && failure.status === 409 && failure.message.includes(MOVE_DATE))) throw failure;
    const warning = datesInWords(failure.message.replace(/ If that is meant.*/, ''));
    const meant = await ask({ title: 'Move the planning date?', body: warning, yes: 'Yes, move it', destroys: true });
    if (!meant) throw new Problem(409, `Nothing was stored. ${warning}`);
    return store(MOVE_DATE);
  }
}

export const sendEdit = (method: string, path: string, body: unknown, revision: number) =>
  ifMeant((query) => send<{ revision: number }>(method, path + query, body, editing(revision)));

// A workbook is edited away from the app, perhaps for days, so the browser remembers which revision it came from.
const fileKey = (base: string) => `feedernet.workbook${base}`;

export async function downloadCase(base: string, name: string) {
  const tag = (await download(`${base}/export?format=xlsx`, name)).get('ETag');
  if (tag !== null) localStorage.setItem(fileKey(base), tag.replace(/\D/g, ''));
}

export const forgetWorkbook = (base: string) => localStorage.removeItem(fileKey(base));

/** Stores a file as the case's next revision. If the case has changed since the last download, the planner decides. */
export async function uploadCase<T>(base: string, file: File, shownRevision: number): Promise<T> {
  const store = (revision: number) =>
    ifMeant((query) => upload<T & { revision: number }>('PUT', base + query, file, editing(revision)));
  const from = Number(localStorage.getItem(fileKey(base)) ?? shownRevision);
  const stored = await store(from).catch(async (failure: unknown) => {
    if (!isStale(failure) || from === shownRevision) throw failure;
    const meant = await ask({
      title: 'Undo the changes made since your download?',
      body: `Your copy is of revision ${from}, and the case is now at revision ${shownRevision}. Storing ${file.name} undoes what was changed in between.`,
      yes: 'Yes, store my file',
      destroys: true,
    });
    if (!meant) throw new Problem(412, 'Nothing was stored. Download the case again, and make your change there.');
    return store(shownRevision);
  });
  localStorage.setItem(fileKey(base), String(stored.revision));
  return stored;
}
