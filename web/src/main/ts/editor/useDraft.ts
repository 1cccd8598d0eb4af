import { useMemo, useState } from 'react';
import { differences } from './changes';
import type { Revision, Tables } from './tables';

interface Draft {
  /** The revision that the edits began from. */
  base: Revision;
  tables: Tables;
  earlier: Tables[];
  /** Typing on in one cell is one step to undo. */
  lastCell: string | undefined;
}

const UNDO_STEPS = 100;

/** By case. Edits outlive the view, so that a planner can look something up and come back. */
const drafts = new Map<string, Draft>();

const isChanged = (draft: Draft) => differences(draft.base.tables, draft.tables).length > 0;

export function hasUnsavedEdits(caseId: string): boolean {
  const draft = drafts.get(caseId);
  return draft !== undefined && isChanged(draft);
}

addEventListener('beforeunload', (event) => {
  if ([...drafts.values()].some(isChanged)) event.preventDefault();
});

/** The case with the edits that are not saved yet. Without any, it follows the newest revision. */
export function useDraft(caseId: string, newest: Revision) {
  const [kept, setKept] = useState(drafts.get(caseId));
  const changes = useMemo(() => (kept ? differences(kept.base.tables, kept.tables) : []), [kept]);
  const draft = changes.length > 0 || kept?.base.number === newest.number ? kept : undefined;
  const { base = newest, tables = newest.tables, earlier = [] } = draft ?? {};
  const keep = (next: Draft | undefined) => {
    if (next) drafts.set(caseId, next);
    else drafts.delete(caseId);
    setKept(next);
  };
  const previous = earlier.at(-1);
  return {
    base,
    tables,
    changes,
    edit: (table: string, rows: Tables[string], cell?: string) =>
      keep({
        base,
        tables: { ...tables, [table]: rows },
        earlier: cell !== undefined && cell === draft?.lastCell ? earlier : [...earlier, tables].slice(-UNDO_STEPS),
        lastCell: cell,
      }),
    undo: previous && (() => keep({ base, tables: previous, earlier: earlier.slice(0, -1), lastCell: undefined })),
    /** Goes on from the newest revision, with these tables. */
    carryOver: (combined: Tables) => keep({ base: newest, tables: combined, earlier: [], lastCell: undefined }),
    discard: () => keep(undefined),
  };
}

export type Editing = ReturnType<typeof useDraft>;
