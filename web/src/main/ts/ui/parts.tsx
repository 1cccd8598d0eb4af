// The small pieces that every page is made of.
import type { ReactNode } from 'react';
import { percent } from '../model/format';

export function Card(props: { title?: ReactNode; actions?: ReactNode; className?: string; children: ReactNode }) {
  return (
    <section className={`card ${props.className ?? ''}`}>
      {props.title !== undefined && (
        <header>
          <h2>{props.title}</h2>
          {props.actions}
        </header>
      )}
      {props.children}
    </section>
  );
}

export function Heading(props: { title: string; note?: ReactNode; children?: ReactNode }) {
  return (
    <header className="heading">
      <div>
        <h1>{props.title}</h1>
        {props.note !== undefined && <p>{props.note}</p>}
      </div>
      <div className="controls">{props.children}</div>
    </header>
  );
}

export function Figure(props: { label: string; value: string; note?: ReactNode; exact?: string }) {
  return (
    <div className="figure">
      <dt>{props.label}</dt>
      <dd title={props.exact}>{props.value}</dd>
      <dd className="note">{props.note}</dd>
    </div>
  );
}

export type Tone = 'good' | 'attention' | 'bad' | 'plain';

export const Tag = (props: { tone?: Tone; children: ReactNode }) => (
  <span className={`tag ${props.tone ?? 'plain'}`}>{props.children}</span>
);

export function Notice(props: { tone?: Tone; children: ReactNode }) {
  return (
    <div className={`notice ${props.tone ?? 'plain'}`} role={props.tone === 'bad' ? 'alert' : 'status'}>
      {props.children}
    </div>
  );
}

export function Empty(props: { title: string; busy?: boolean; children?: ReactNode }) {
  return (
    <div className="empty" role="status">
      {props.busy && <span className="spinner" />}
      <h2>{props.title}</h2>
      {props.children !== undefined && <p>{props.children}</p>}
    </div>
  );
}

export function Meter(props: { share: number; colour?: string }) {
  return (
    <span className={props.share > 1.000001 ? 'meter over' : 'meter'} aria-hidden="true">
      <span style={{ width: percent(Math.max(0, Math.min(1, props.share)), 1), backgroundColor: props.colour }} />
    </span>
  );
}

export const Badge = (props: { colour: string; children: ReactNode }) => (
  <span className="badge" style={{ backgroundColor: props.colour }}>
    {props.children}
  </span>
);

export function Legend(props: { items: { label: string; className?: string; colour?: string }[] }) {
  return (
    <ul className="legend">
      {props.items.map((item) => (
        <li key={item.label}>
          <i className={item.className} style={{ backgroundColor: item.colour }} />
          {item.label}
        </li>
      ))}
    </ul>
  );
}

/** A row of buttons for a few options, a list for many. */
export function Choice(props: {
  label: string;
  value: string;
  options: { value: string; label: string }[];
  onChange: (value: string) => void;
}) {
  if (props.options.length > 5) {
    return (
      <select aria-label={props.label} value={props.value} onChange={(event) => props.onChange(event.target.value)}>
        {props.options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <div className="choice" role="group" aria-label={props.label}>
      {props.options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === props.value}
          onClick={() => props.onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}

export interface Column<T> {
  head: string;
  cell: (row: T) => ReactNode;
  figures?: boolean;
}

export function Table<T>(props: {
  label: string;
  rows: readonly T[];
  columns: Column<T>[];
  marked?: (row: T) => boolean;
  tall?: boolean;
  /** On a phone, each row becomes a block. */
  stacks?: boolean;
}) {
  const align = (column: Column<T>) => (column.figures ? 'figures' : undefined);
  return (
    <div className={`table${props.tall ? ' tall' : ''}${props.stacks ? ' stacks' : ''}`} tabIndex={0}>
      <table aria-label={props.label}>
        <thead>
          <tr>
            {props.columns.map((column, at) => (
              <th key={at} scope="col" className={align(column)}>
                {column.head || <span className="unseen">Actions</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {props.rows.map((row, index) => (
            <tr key={index} className={props.marked?.(row) ? 'marked' : undefined}>
              {props.columns.map((column, at) => (
                <td key={at} className={align(column)} data-head={column.head || undefined}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function TerminalSearch(props: { value: string; onChange: (text: string) => void }) {
  return (
    <input
      type="search"
      aria-label="Find a terminal"
      placeholder="Find a terminal"
      value={props.value}
      onChange={(event) => props.onChange(event.target.value)}
    />
  );
}
