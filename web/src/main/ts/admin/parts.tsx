// What the lists of the administration share.
import { useState, type ReactNode } from 'react';
import { getAll } from '../api/client';
import { useAction, useLoaded } from '../api/hooks';
import { Pending, Refusal } from '../shell/states';
import { askThen, type Question } from '../ui/ask';
import { Notice, Table, type Column } from '../ui/parts';

/** A list from the server, and changes after which it is read again. */
export function useList<T>(path: string) {
  const loaded = useLoaded<T[]>(`${path}?limit=1000`, '', getAll);
  const { busy, problem, run } = useAction();
  const change = (work: () => Promise<unknown>) => run(() => work().finally(loaded.reload));
  return {
    loaded,
    busy,
    problem,
    change,
    button: (label: string, about: string, work: () => Promise<unknown>, question?: Question) => (
      <button
        type="button"
        className="button"
        disabled={busy}
        aria-label={`${label}: ${about}`}
        onClick={() => (question ? askThen(question, () => change(work)) : change(work))}
      >
        {label}
        {question && '…'}
      </button>
    ),
  };
}

export function Listed<T>(props: {
  list: ReturnType<typeof useList<T>>;
  label: string;
  none: string;
  columns: Column<T>[];
}) {
  const { loaded, problem } = props.list;
  if (!loaded.data) return <Pending loaded={loaded} what="the list" />;
  return (
    <>
      <Refusal problem={problem ?? loaded.problem} />
      {loaded.data.length === 0 ? (
        <p className="quiet padded">{props.none}</p>
      ) : (
        <Table stacks label={props.label} rows={loaded.data.toReversed()} columns={props.columns} />
      )}
    </>
  );
}

/** All of something, as `null`, or those ticked. */
export function AllOrSome(props: {
  legend: string;
  all: string;
  options: { value: string; label: string }[];
  value: string[] | null;
  onChange: (value: string[] | null) => void;
}) {
  const { value, onChange } = props;
  return (
    <fieldset className="options">
      <legend>{props.legend}</legend>
      <label>
        <input type="checkbox" checked={value === null} onChange={() => onChange(value === null ? [] : null)} />{' '}
        {props.all}
      </label>
      {value &&
        props.options.map((option) => (
          <label key={option.value}>
            <input
              type="checkbox"
              checked={value.includes(option.value)}
              onChange={({ target }) =>
                onChange(target.checked ? [...value, option.value] : value.filter((each) => each !== option.value))
              }
            />{' '}
            {option.label}
          </label>
        ))}
    </fieldset>
  );
}

export const CaseChoice = (props: {
  ids: string[];
  value: string[] | null;
  onChange: (value: string[] | null) => void;
}) => (
  <AllOrSome {...props} legend="Cases" all="Every case" options={props.ids.map((id) => ({ value: id, label: id }))} />
);

export function Secret({ secret, children }: { secret: string; children: ReactNode }) {
  const [copied, setCopied] = useState<boolean>();
  // The clipboard is there only on a secure page.
  const copy = async () => navigator.clipboard.writeText(secret);
  return (
    <Notice tone="good">
      <p>{children} Copy it now: it is never shown again.</p>
      <p className="controls">
        <code className="secret">{secret}</code>
        <button
          type="button"
          className="button"
          onClick={() =>
            void copy().then(
              () => setCopied(true),
              () => setCopied(false),
            )
          }
        >
          {copied ? 'Copied' : 'Copy'}
        </button>
        {copied === false && 'The browser does not allow that here. Select it, and copy it yourself.'}
      </p>
    </Notice>
  );
}
