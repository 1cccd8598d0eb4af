// What the forecast did not take at face value: rings on the chart, and a table.
import type { Mark } from '../api/types';
import { addDays, day, number, signed } from '../model/format';
import { Table } from '../ui/parts';
import type { Line } from '../ui/TimeChart';

const MEANINGS: Record<Mark['kind'], string> = {
  CLOSED: 'Taken as closed',
  NOT_REPORTED: 'Taken as not reported yet',
  STEP: 'A step',
  UNUSUAL: 'A one-off, not followed',
  MISSING: 'Missing, and estimated',
  NOT_OPEN: 'Before the opening',
};
const RINGS: { label: string; colour: string; kinds: Mark['kind'][] }[] = [
  { label: 'Left out', colour: '#c98a00', kinds: ['NOT_REPORTED', 'UNUSUAL', 'MISSING', 'NOT_OPEN'] },
  { label: 'Step', colour: '#332288', kinds: ['STEP'] },
  { label: 'Closed', colour: '#882255', kinds: ['CLOSED'] },
];

/** An actual may start on another weekday than the forecast's weeks. */
const covers = (mark: Mark, date: string) => date >= addDays(mark.from, -3) && date <= addDays(mark.to, 3);

/** A ring round each marked point. A mark that has no point, such as a gap, gets one on the axis. */
export function markLines(marks: Mark[], drawn: Partial<Record<Mark['frequency'], Line['points']>>): Line[] {
  return RINGS.map(({ label, colour, kinds }) => ({
    label,
    colour,
    kind: 'rings',
    points: marks
      .filter((mark) => kinds.includes(mark.kind))
      .flatMap((mark) => {
        const points = drawn[mark.frequency] ?? [];
        const marked = points.filter((point) => covers(mark, point.date));
        const inView = points[0] !== undefined && mark.from >= points[0].date;
        return marked.length === 0 && inView ? [{ date: mark.from, value: 0 }] : marked;
      }),
  }));
}

export function MarksTable({ marks }: { marks: Mark[] }) {
  if (marks.length === 0) return null;
  const when = (mark: Mark, date: string) => (mark.frequency === 'WEEKLY' ? day(date) : day(date).slice(2));
  return (
    <details className="card">
      <summary>What the forecast did not take at face value ({number(marks.length)})</summary>
      <Table
        tall
        label="Marks"
        rows={marks.toSorted((a, b) => b.to.localeCompare(a.to))}
        columns={[
          { head: 'Series', cell: (mark) => mark.series },
          { head: 'From', cell: (mark) => when(mark, mark.from) },
          { head: 'To', cell: (mark) => (mark.to === mark.from ? '' : when(mark, mark.to)) },
          {
            head: 'What',
            cell: (mark) => MEANINGS[mark.kind] + (mark.percent == null ? '' : ` of ${signed(mark.percent, number)}%`),
          },
        ]}
      />
    </details>
  );
}
