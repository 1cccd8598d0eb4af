import { number, words } from '../model/format';
import { Table } from '../ui/parts';
import type { Difference } from './changes';
import { settingLabel } from './settingLabels';
import { columnLabel, tableLabel } from './tableLabels';
import { SETTINGS, text, type Row } from './tables';

const MOST_LISTED = 200;

export function placeOf({ table, row, column }: Difference): string {
  if (table === SETTINGS) return `Settings › ${settingLabel(row)?.label ?? words(row)}`;
  return [tableLabel(table).title, row, ...(column ? [columnLabel(column).label] : [])].join(' › ');
}

/** What one side of a difference holds. */
export function valueIn(side: Row | undefined, { table, column }: Difference): string {
  if (column) return text(side?.[column]) || (table === SETTINGS ? 'the default' : 'blank');
  return side ? Object.values(side).map(text).filter(Boolean).join(' · ') : 'no such row';
}

export function Differences({ label, found }: { label: string; found: Difference[] }) {
  if (found.length === 0) return <p className="quiet">No figure or setting differs.</p>;
  return (
    <div className="differences">
      <Table
        tall
        stacks
        label={label}
        rows={found.slice(0, MOST_LISTED)}
        columns={[
          { head: 'Where', cell: placeOf },
          { head: 'Before', cell: (each) => valueIn(each.before, each) },
          { head: 'After', cell: (each) => <strong>{valueIn(each.after, each)}</strong> },
        ]}
      />
      {found.length > MOST_LISTED && <p className="quiet">And {number(found.length - MOST_LISTED)} more.</p>}
    </div>
  );
}
