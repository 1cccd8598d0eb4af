import { useState } from 'react';
import { send, upload } from '../api/client';
import { useAction, useLoaded } from '../api/hooks';
import { uploadCase } from '../api/revisions';
import type { TableReceipt } from '../api/schema';
import type { History } from '../api/types';
import { count } from '../model/format';
import { useDesk } from '../shell/desk';
import { Refusal } from '../shell/states';
import { ask, askThen, type Question } from '../ui/ask';
import { Card, Notice } from '../ui/parts';
import { CASE_FILES, Warnings, type Stored } from './CaseUpload';
import { DropZone } from './DropZone';

const TABLE_FILES = '.csv,.tsv,.txt,.xlsx,.json';

const REMOVING: Question = {
  title: 'Go back to the models’ forecast?',
  body: 'The forecast that was uploaded is deleted, and the case is planned again. To use it again you need its file.',
  yes: 'Yes, delete the uploaded forecast',
  destroys: true,
};

const replacing = (file: File): Question => ({
  title: 'Replace the uploaded forecast?',
  body: `${file.name} takes its place whole, also in the weeks that it leaves out. To use the earlier one again you need its file.`,
  yes: 'Yes, replace it',
  destroys: true,
});

export function Uploads() {
  const { base, status, stamp, changed } = useDesk();
  const { busy, problem, run } = useAction();
  const [done, setDone] = useState<Stored & { message: string }>();
  const { overridden, lanes = [] } = useLoaded<History>(`${base}/history`, stamp).data ?? {};
  const act = (work: () => Promise<typeof done>) => {
    setDone(undefined);
    run(() => work().then(setDone));
  };

  const addActuals = async (file: File) => {
    const { rows, changedRows, warnings } = await upload<TableReceipt>('POST', `${base}/actuals`, file);
    changed(changedRows > 0 ? 'replan' : undefined);
    return { message: `${file.name}: ${count(rows, 'row')} read, ${changedRows} of them new or corrected.`, warnings };
  };
  const addBookings = async (file: File) => {
    const {
      rows,
      applied,
      warnings = [],
    } = await upload<Stored & { rows: number; applied: number }>('POST', `${base}/bookings`, file);
    changed();
    return { message: `${file.name}: ${count(rows, 'booking')} read, ${applied} of them new or changed.`, warnings };
  };
  const override = async (file: File) => {
    if (overridden && !(await ask(replacing(file)))) return undefined;
    const { warnings } = await upload<TableReceipt>('PUT', `${base}/forecast`, file);
    changed(overridden ? undefined : 'replan');
    return { message: `${file.name} now stands in for the forecast.`, warnings };
  };
  const removeOverride = async () => {
    await send('DELETE', `${base}/forecast`);
    changed('replan');
    return { message: 'The models’ forecast is used again.' };
  };
  const replace = async (file: File) => {
    const { warnings = [] } = await uploadCase<Stored>(base, file, status.revision);
    changed();
    return { message: `${file.name} is now the case.`, warnings };
  };
  return (
    <Card
      title="Upload"
      actions={
        overridden && (
          <button
            type="button"
            className="button"
            disabled={busy}
            onClick={() => askThen(REMOVING, () => act(removeOverride))}
          >
            Go back to the models’ forecast…
          </button>
        )
      }
    >
      <div className="padded stacked">
        <div className="drops">
          <DropZone label="Actuals" accept={TABLE_FILES} busy={busy} onFile={(file) => act(() => addActuals(file))}>
            Week start, {lanes.length > 0 ? 'origin, destination and' : 'terminal, import and export'} TEU. The same
            week again is a correction.
          </DropZone>
          <DropZone label="Bookings" accept={TABLE_FILES} busy={busy} onFile={(file) => act(() => addBookings(file))}>
            An export from your booking system. No week is planned for less than is booked.
          </DropZone>
          <DropZone
            label="Your own forecast"
            accept={TABLE_FILES}
            busy={busy}
            onFile={(file) => act(() => override(file))}
          >
            The columns of actuals. It is planned for in place of the models’ forecast.
          </DropZone>
          <DropZone
            label="A new revision of the case"
            accept={CASE_FILES}
            busy={busy}
            onFile={(file) => act(() => replace(file))}
          >
            A workbook, a zip of CSV files, or JSON. Versions and actuals are kept.
          </DropZone>
        </div>
        <Refusal problem={problem} />
        {done && <Notice tone="good">{done.message}</Notice>}
        <Warnings {...done} />
      </div>
    </Card>
  );
}
