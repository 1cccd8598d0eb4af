import { useEffect, useRef } from 'react';
import Plot from 'uplot';
import { day, number } from '../model/format';

export interface Line {
  label: string;
  colour: string;
  kind: 'line' | 'dashed' | 'dots' | 'rings' | 'low' | 'high';
  points: { date: string; value: number | null }[];
}

const AXIS = {
  stroke: '#5b6b79',
  font: '12px Inter, system-ui, sans-serif',
  grid: { stroke: '#edf0f3', width: 1 },
  ticks: { show: false },
};

/** Lines over dates. The area between a `low` and a `high` line is shaded. Keep `lines` stable between renders. */
export function TimeChart({ label, lines, height }: { label: string; lines: Line[]; height: number }) {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const plot = new Plot(options(lines, element.clientWidth, height), columns(lines), element);
    const observer = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height }));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [lines, height]);
  return <div ref={holder} className="time-chart" role="img" aria-label={label} />;
}

function columns(lines: Line[]): Plot.AlignedData {
  const dates = [...new Set(lines.flatMap((line) => line.points.map((point) => point.date)))].sort();
  const values = lines.map((line) => {
    const byDate = new Map(line.points.map((point) => [point.date, point.value]));
    return dates.map((date) => byDate.get(date) ?? null);
  });
  return [dates.map((date) => Date.parse(date) / 1000), ...values];
}

function options(lines: Line[], width: number, height: number): Plot.Options {
  const low = lines.findIndex((line) => line.kind === 'low');
  const high = lines.findIndex((line) => line.kind === 'high');
  const orBlank = (value: number | null, write: (value: number) => string) => (value === null ? '' : write(value));
  return {
    width,
    height,
    padding: [12, 20, 0, 0],
    tzDate: (seconds) => Plot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    cursor: { y: false },
    scales: { y: { range: (_plot, least, most) => [Math.min(0, least * 1.08), most * 1.08 || 1] } },
    axes: [
      { ...AXIS, space: 80, size: 32, values: (_plot, ticks) => ticks.map((seconds) => tickLabel(seconds)) },
      { ...AXIS, size: 64, values: (_plot, ticks) => ticks.map((value) => number(value, value % 1 ? 1 : 0)) },
    ],
    bands: low < 0 || high < 0 ? [] : [{ series: [high + 1, low + 1], fill: `${lines[low]?.colour ?? ''}26` }],
    series: [
      {
        label: 'Date',
        value: (_plot, seconds) => orBlank(seconds, (known) => day(new Date(known * 1000).toISOString())),
      },
      ...lines.map((line): Plot.Series => ({
        label: line.label,
        stroke: line.kind === 'low' || line.kind === 'high' ? `${line.colour}55` : line.colour,
        width: line.kind === 'low' || line.kind === 'high' ? 1 : 2,
        dash: line.kind === 'dashed' ? [6, 4] : undefined,
        spanGaps: true,
        ...((line.kind === 'dots' || line.kind === 'rings') && { paths: () => null }),
        points:
          line.kind === 'rings'
            ? { show: true, size: 13, width: 2, fill: 'transparent' }
            : { show: line.kind === 'dots', size: 6, fill: line.colour },
        value: (_plot, value) => orBlank(value, number),
      })),
    ],
  };
}

function tickLabel(seconds: number): string {
  const date = new Date(seconds * 1000).toISOString();
  return date.slice(8, 10) === '01' ? day(date).slice(2) : day(date).slice(0, -5);
}
