import { useEffect, useState } from 'react';
import { download, Problem, send, upload } from '../api/client';
import { useAction } from '../api/hooks';
import { link, NEW_CASE, useRoute } from '../shell/route';
import { Refusal } from '../shell/states';
import { Card, Choice, Heading, Notice } from '../ui/parts';
import { DropZone } from './DropZone';
import { LineForm } from './LineForm';

export const CASE_FILES = '.xlsx,.zip,.json';

/** What a stored case's answer may warn of. */
export interface Stored {
  warnings?: string[];
}

export function Warnings({ warnings }: Stored) {
  return warnings?.length ? (
    <Notice tone="attention">
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
    </Notice>
  ) : null;
}

const WAYS = [
  { value: 'typing', label: 'Type it in' },
  { value: 'file', label: 'From a file' },
];

const idFrom = (name: string) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');

export function NewCase({ taken, onStored }: { taken: string[]; onStored: () => void }) {
  const route = useRoute();
  const way = route.parameters.from === 'file' ? 'file' : 'typing';
  const [name, setName] = useState('');
  const [stored, setStored] = useState<Stored & { id: string }>();
  const { busy, problem, run } = useAction();
  const store = async (file: File) => {
    const id = idFrom(name || file.name.replace(/\.\w+$/, '')) || 'case';
    if (taken.includes(id) && id !== stored?.id)
      throw new Problem(
        409,
        `There is a case “${id}” already. Give this one another id, or replace that one under its Data.`,
      );
    const answer = await upload<Stored>('PUT', `/cases/${id}`, file, id === stored?.id ? {} : { 'If-None-Match': '*' });
    onStored();
    setStored({ id, warnings: answer.warnings ?? [] });
  };
  const create = async (lineName: string, tables: unknown) => {
    const wanted = idFrom(lineName) || 'case';
    let id = stored?.id ?? wanted;
    for (let count = 2; id !== stored?.id && taken.includes(id); count++) id = `${wanted}-${count}`;
    const answer = await send<Stored>('PUT', `/cases/${id}`, tables, id === stored?.id ? {} : { 'If-None-Match': '*' });
    onStored();
    setStored({ id, warnings: answer.warnings ?? [] });
  };
  // The case is opened once the list has it, unless there are warnings to read first.
  const ready = stored?.warnings?.length === 0 && taken.includes(stored.id) ? stored.id : undefined;
  useEffect(() => {
    if (ready !== undefined) location.assign(link(ready, 'today'));
  }, [ready]);
  const heading = (
    <Heading title="New case" note="A case is your ports, ships and demand. Distances are plotted for you.">
      <Choice
        label="Way to start"
        value={way}
        options={WAYS}
        onChange={(from) => location.replace(link(NEW_CASE, '', { from }))}
      />
    </Heading>
  );
  const outcome = (
    <>
      {' '}
      <Warnings {...stored} />
      {stored && (
        <Notice tone="good">
          The case is stored. <a href={link(stored.id, 'today')}>Open it</a>
        </Notice>
      )}
    </>
  );
  if (way === 'typing')
    return (
      <>
        {heading}
        <LineForm
          busy={busy}
          problem={problem}
          onCreate={(lineName, tables, done) => run(() => create(lineName, tables).then(done))}
        />
        {outcome}
      </>
    );
  return (
    <div className="narrow">
      {heading}
      <Card title="1. Fill in the template">
        <p className="padded controls">
          <span className="quiet grow">One sheet for each table, with a small example to overwrite.</span>
          <button
            type="button"
            className="button"
            onClick={() => run(() => download('/template', 'feedernet-template.xlsx'))}
          >
            Download the template
          </button>
        </p>
      </Card>
      <Card title="2. Upload it">
        <div className="padded stacked">
          <label>
            Id of the case, for links{' '}
            <input placeholder="from the file’s name" value={name} onChange={(event) => setName(event.target.value)} />
          </label>
          <DropZone
            label="Drop the case here, or choose a file"
            accept={CASE_FILES}
            busy={busy}
            onFile={(file) => run(() => store(file))}
          >
            A workbook, a zip of CSV files, or JSON
          </DropZone>
          <Refusal problem={problem} />
          {outcome}
        </div>
      </Card>
    </div>
  );
}
