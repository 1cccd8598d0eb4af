import { useMemo, useState } from 'react';
import type { RevisionStamp } from '../api/types';
import { Card } from '../ui/parts';
import { combined, differences, idOf } from './changes';
import { Differences, placeOf, valueIn } from './Differences';
import type { Revision } from './tables';
import type { Editing } from './useDraft';

/** What was saved while the planner was editing. Nothing more is saved until the two have been put together. */
export function Colleague({
  editing,
  newest,
  stamps,
}: {
  editing: Editing;
  newest: Revision;
  stamps: RevisionStamp[];
}) {
  const { base, tables: mine } = editing;
  const [keepMine, setKeepMine] = useState<ReadonlySet<string>>(new Set());
  const theirs = useMemo(() => differences(base.tables, newest.tables), [base, newest]);
  const { tables, clashes } = useMemo(
    () => combined(base.tables, mine, newest.tables, keepMine),
    [base, mine, newest, keepMine],
  );
  const authors = new Set(stamps.filter((each) => each.revision > base.number).map((each) => each.createdBy));
  const choose = (id: string, my: boolean) =>
    setKeepMine(new Set([...keepMine, id].filter((each) => my || each !== id)));
  return (
    <Card
      className="colleague"
      title={`${[...authors].join(' and ') || 'A colleague'} saved the case while you were editing`}
    >
      <div className="padded stacked">
        <Differences label="The colleague’s changes" found={theirs} />
        {clashes.map((clash) => {
          const id = idOf(clash);
          return (
            <fieldset key={id} className="options">
              <legend>You both changed {placeOf(clash)}</legend>
              <label>
                <input type="radio" name={id} checked={!keepMine.has(id)} onChange={() => choose(id, false)} /> Keep
                theirs: {valueIn(clash.before, clash)}
              </label>
              <label>
                <input type="radio" name={id} checked={keepMine.has(id)} onChange={() => choose(id, true)} /> Use mine:{' '}
                {valueIn(clash.after, clash)}
              </label>
            </fieldset>
          );
        })}
        <div className="controls">
          <button type="button" className="button primary" onClick={() => editing.carryOver(tables)}>
            Combine with my changes
          </button>
          <span className="quiet">
            {clashes.length === 0 && 'You changed different things, so both are kept. '}Nothing is saved yet.
          </span>
        </div>
      </div>
    </Card>
  );
}
