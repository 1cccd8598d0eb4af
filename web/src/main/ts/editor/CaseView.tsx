import { useEffect, useMemo, useState } from 'react';
import { get, getAll, Problem } from '../api/client';
import { getOnce, useAction, useLoaded } from '../api/hooks';
import { isStale, sendEdit } from '../api/revisions';
import type { RevisionStamp, StoredCase } from '../api/types';
import { count } from '../model/format';
import { useDesk } from '../shell/desk';
import { link, useRoute } from '../shell/route';
import { Pending, Refusal } from '../shell/states';
import { ask, askThen, type Question } from '../ui/ask';
import { Heading, Notice, Tag } from '../ui/parts';
import { Colleague } from './Colleague';
import { Differences } from './Differences';
import { Grid } from './Grid';
import { PortsOnTheMap } from './PortsOnTheMap';
import { Revisions } from './Revisions';
import { SettingsForm } from './SettingsForm';
import { TABLE_ORDER, tableLabel } from './tableLabels';
import {
  bodyOf,
  formatFor,
  fold,
  revisionOf,
  settingIn,
  SETTINGS,
  type CaseFormat,
  type Revision,
  type Tables,
} from './tables';
import { useDraft, type Editing } from './useDraft';
import { sentence, useFindings, worst, type Finding } from './useFindings';

const REVISIONS = 'revisions';

const AUTOMATIC: Question = {
  title: 'Let new versions take force at once?',
  body: 'From now on, a new version takes force and issues its charter decisions without anyone approving it. That includes one that follows from this change.',
  yes: 'Yes, save',
};

export function CaseView() {
  const { base, status } = useDesk();
  const format = useLoaded<CaseFormat>('/case-format', '', getOnce);
  const loaded = useLoaded<StoredCase>(base, String(status.revision));
  const [saved, setSaved] = useState<StoredCase>();
  const stored = saved && saved.revision >= (loaded.data?.revision ?? 0) ? saved : loaded.data;
  const own = useMemo(() => stored && format.data && formatFor(stored, format.data), [stored, format.data]);
  const newest = useMemo(() => stored && own && revisionOf(stored, own), [stored, own]);
  if (!format.data) return <Pending loaded={format} what="the case" />;
  if (!newest) return <Pending loaded={loaded} what="the case" />;
  return <Editor format={own ?? format.data} newest={newest} refresh={() => get<StoredCase>(base).then(setSaved)} />;
}

function Editor({ format, newest, refresh }: { format: CaseFormat; newest: Revision; refresh: () => Promise<void> }) {
  const { base, status, mayPlan, changed } = useDesk();
  const { table: wanted = SETTINGS } = useRoute().parameters;
  const editing = useDraft(status.id, newest);
  const { findings, checking, problem: unchecked } = useFindings(base, editing.tables, format);
  const stamps = useLoaded<RevisionStamp[]>(`${base}/revisions`, String(newest.number), getAll);
  const saving = useAction();
  const [savedAs, setSavedAs] = useState<number>();
  const table = format.tables.find((each) => each.name === wanted);
  const shown = table || wanted === REVISIONS ? wanted : SETTINGS;
  const own = findings.filter((each) => each.file === shown);
  const edited = editing.changes.length > 0;
  const overtaken = newest.number > editing.base.number;
  const errors = findings.filter((each) => each.tone === 'bad');

  // The bar that appears with the first edit may cover the cell that is being typed in.
  useEffect(() => {
    if (edited) document.activeElement?.closest('input')?.scrollIntoView({ block: 'nearest' });
  }, [edited]);

  const store = async (tables: Tables) => {
    const automatic = status.approval !== 'automatic' && fold(settingIn(tables, 'approval')) === 'automatic';
    if (automatic && !(await ask(AUTOMATIC))) return;
    try {
      const { revision } = await sendEdit('PUT', base, bodyOf(tables, format), editing.base.number);
      // The revision is stored whether or not it can be read back at once.
      await refresh().catch(() => undefined);
      editing.discard();
      setSavedAs(revision);
    } catch (failure) {
      if (!isStale(failure)) throw failure;
      await refresh();
      throw new Problem(412, 'Nothing was saved, because a colleague has just changed the case.');
    } finally {
      changed();
    }
  };
  const discarding: Question = {
    title: `Discard ${count(editing.changes.length, 'change')}?`,
    body: <Differences label="Changes to discard" found={editing.changes} />,
    yes: 'Yes, discard',
    destroys: true,
  };
  return (
    <>
      <Heading title="Case" note={`${status.name} · revision ${newest.number}`} />
      <Tabs format={format} editing={editing} findings={findings} shown={shown} />
      {!edited && savedAs === newest.number && <Notice tone="good">Saved as revision {savedAs}.</Notice>}
      {overtaken && <Colleague key={newest.number} editing={editing} newest={newest} stamps={stamps.data ?? []} />}
      {unchecked && <Notice tone="attention">The case could not be checked. {unchecked.message}</Notice>}
      {findings
        .filter((each) => !(each.file && each.file in editing.tables))
        .map(({ tone, message }) => (
          <Notice key={message} tone={tone}>
            {sentence(message)}
          </Notice>
        ))}
      <fieldset className="stacked" disabled={saving.busy}>
        {shown === 'ports' && <PortsOnTheMap editing={editing} />}
        {table && <Grid key={table.name} format={table} editing={editing} findings={own} />}
        {shown === SETTINGS && <SettingsForm format={format} editing={editing} findings={own} />}
        {shown === REVISIONS && (
          <Revisions
            stamps={stamps}
            format={format}
            newest={newest}
            onRestore={mayPlan && !edited ? store : undefined}
          />
        )}
      </fieldset>
      {edited && (
        <section className="card save-bar stacked" aria-label="Changes that are not saved">
          {saving.problem?.status !== 412 && errors.length === 0 && <Refusal problem={saving.problem} />}
          <div className="controls">
            <button
              type="button"
              className="button primary"
              disabled={!mayPlan || saving.busy || overtaken || (!checking && errors.length > 0)}
              onClick={() => saving.run(() => store(editing.tables))}
            >
              Save {count(editing.changes.length, 'change')} and replan
            </button>
            <button type="button" className="button" disabled={saving.busy || !editing.undo} onClick={editing.undo}>
              Undo
            </button>
            <button
              type="button"
              className="button"
              disabled={saving.busy}
              onClick={() => askThen(discarding, editing.discard)}
            >
              Discard…
            </button>
            <span className="quiet" role="status">
              {overtaken ? (
                'Not saved: first combine them with your colleague’s changes, at the top.'
              ) : checking ? (
                'Checking…'
              ) : (
                <Outlook errors={errors} />
              )}
            </span>
          </div>
          <details>
            <summary>What you changed</summary>
            <Differences label="Your changes" found={editing.changes} />
          </details>
        </section>
      )}
    </>
  );
}

/** What stands in the way of saving, or else what saving does. */
function Outlook({ errors }: { errors: Finding[] }) {
  const { status } = useDesk();
  if (errors.length > 0)
    return (
      <a href={link(status.id, 'case', { table: errors[0]?.file ?? undefined })}>
        {count(errors.length, 'error')} to mend first
      </a>
    );
  if (status.approval === 'automatic') return 'A new version that follows takes force at once.';
  return status.proposal == null
    ? 'No errors.'
    : `Once saved, the proposed version ${status.proposal} can no longer be approved.`;
}

function Tabs({
  format,
  editing,
  findings,
  shown,
}: {
  format: CaseFormat;
  editing: Editing;
  findings: Finding[];
  shown: string;
}) {
  const { status } = useDesk();
  const route = useRoute();
  const has = (name: string) => Boolean(editing.tables[name]?.length);
  const names = [...new Set([...TABLE_ORDER, ...format.tables.map((each) => each.name).filter(has)])];
  const rare = (name: string) => tableLabel(name).rare ?? (name === 'demand' && has('lanes'));
  const tabs = names.filter((name) => !rare(name) || has(name) || name === shown);
  const more = names.filter((name) => !tabs.includes(name));
  return (
    <div className="tabs" role="navigation" aria-label="Parts of the case">
      {[...tabs, REVISIONS].map((name) => {
        const found = findings.filter((each) => each.file === name);
        return (
          <a
            key={name}
            href={link(status.id, 'case', { table: name })}
            aria-current={name === shown ? 'page' : undefined}
          >
            {tableLabel(name).title}
            {found.length > 0 && (
              <Tag tone={worst(found) ?? 'plain'}>
                {found.length}
                <span className="unseen"> to check</span>
              </Tag>
            )}
          </a>
        );
      })}
      {more.length > 0 && (
        <select aria-label="More tables" value="" onChange={(event) => route.set({ table: event.target.value })}>
          <option value="">More tables…</option>
          {more.map((name) => (
            <option key={name} value={name}>
              {tableLabel(name).title}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
