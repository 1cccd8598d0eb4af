import { useMemo } from 'react';
import { currency } from '../model/format';
import type { WeekCost } from '../model/plan';
import { Card } from '../ui/parts';
import { TimeChart, type Line } from '../ui/TimeChart';

/** One way of costing the weeks: as planned, as they went, or a yardstick. */
export interface Track<W> {
  label: string;
  colour: string;
  kind: Line['kind'];
  of: (week: W) => WeekCost;
}

export const lines = <W extends { start: string }>(
  weeks: W[],
  tracks: Track<W>[],
  figure: (cost: WeekCost, week: W) => number,
): Line[] =>
  tracks.map(({ of, ...line }) => ({
    ...line,
    points: weeks.map((week) => ({ date: week.start, value: figure(of(week), week) })),
  }));

/** Cost and overflow, week by week. Keep `tracks` stable between renders. */
export function WeekCharts<W extends { start: string }>({ weeks, tracks }: { weeks: W[]; tracks: Track<W>[] }) {
  const cost = useMemo(() => lines(weeks, tracks, (week) => week.costUsd / 1000), [weeks, tracks]);
  const overflow = useMemo(() => lines(weeks, tracks, (week) => week.overflowTeu), [weeks, tracks]);
  return (
    <div className="columns top">
      <Card title={`Cost a week, thousand ${currency()}`}>
        <TimeChart label="Cost, week by week" lines={cost} height={260} />
      </Card>
      <Card title="Overflow a week, TEU">
        <TimeChart label="Overflow, week by week" lines={overflow} height={260} />
      </Card>
    </div>
  );
}
