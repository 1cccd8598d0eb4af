import { useMemo } from 'react';
import { useLoaded } from '../api/hooks';
import type { Accuracy, PastStep, SeriesAccuracy } from '../api/types';
import { BLUE, GREEN, GREY } from '../model/colours';
import { number, signed } from '../model/format';
import { sum } from '../model/plan';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Pending } from '../shell/states';
import { Card, Table } from '../ui/parts';
import { TimeChart, type Line } from '../ui/TimeChart';

const known = (value: number | null | undefined, write: (value: number) => string) =>
  value == null ? '–' : write(value);
const inPercent = (value: number) => `${number(value, 1)}%`;

/** How the same models did on the past, beside a plain moving average. */
export function PastAccuracy({ terminal }: { terminal: string }) {
  const { base, stamp, status } = useDesk();
  const accuracy = useLoaded<Accuracy>(
    `${base}/forecast/accuracy${terminal ? `?terminal=${encodeURIComponent(terminal)}` : ''}`,
    stamp,
  );
  const charts = useMemo(() => chartsOf(accuracy.data?.series ?? []), [accuracy.data]);
  if (!accuracy.data) return <Pending loaded={accuracy} what="past accuracy" />;
  const series = accuracy.data.series
    .filter((each) => each.pastForecasts.length + each.weeks.length > 0)
    .sort((a, b) => (errorOf(b.pastForecasts, 'forecast') ?? 0) - (errorOf(a.pastForecasts, 'forecast') ?? 0));
  if (series.length === 0)
    return (
      <Card title="Past accuracy">
        <p className="quiet padded">
          There is no history to test a forecast on. Accuracy appears here as actuals come in.
        </p>
      </Card>
    );
  const { meanMase } = accuracy.data;
  return (
    <div className="columns">
      <Card title="Past accuracy, worst first">
        <p className="quiet padded">
          {compared(
            'Forecast up to a quarter ahead, past weeks',
            series.filter(isWeekly).flatMap((each) => each.pastForecasts),
          )}
          {compared(
            'The published forecasts',
            series.flatMap((each) => each.weeks),
          )}
          {meanMase != null &&
            `The mean scaled error is ${number(meanMase, 2)}, where 1 is the usual change from one year to the next.`}
        </p>
        <Table
          tall
          label="Past accuracy"
          rows={series}
          columns={[
            {
              head: 'Series',
              cell: (each) => <a href={link(status.id, 'demand', { terminal: each.terminal })}>{each.name}</a>,
            },
            { head: 'Model', cell: (each) => each.model },
            { head: 'Error', cell: (each) => known(errorOf(each.pastForecasts, 'forecast'), inPercent), figures: true },
            {
              head: 'Average’s',
              cell: (each) => known(errorOf(each.pastForecasts, 'movingAverage'), inPercent),
              figures: true,
            },
            { head: 'Scaled', cell: (each) => known(each.mase, (value) => number(value, 2)), figures: true },
            {
              head: 'Bias',
              cell: (each) => known(each.biasPercent, (value) => signed(value, inPercent)),
              figures: true,
            },
            { head: 'Published', cell: (each) => known(each.weeklyErrorPercent, inPercent), figures: true },
          ]}
        />
      </Card>
      <div className="stacked">
        {charts.map(({ title, lines }) => (
          <Card key={title} title={title}>
            <TimeChart label="Past forecasts beside what happened" lines={lines} height={300} />
          </Card>
        ))}
      </div>
    </div>
  );
}

const isWeekly = (series: SeriesAccuracy) => series.frequency === 'WEEKLY';

function errorOf(steps: PastStep[], of: 'forecast' | 'movingAverage'): number | null {
  const made = steps.filter((step) => step[of] !== null);
  const actual = sum(made, (step) => step.actual);
  return actual > 0 ? (100 * sum(made, (step) => Math.abs((step[of] ?? 0) - step.actual))) / actual : null;
}

/** Both errors are of the same weeks. */
function compared(subject: string, steps: PastStep[]): string {
  const both = steps.filter((step) => step.movingAverage !== null);
  const error = errorOf(both.length > 0 ? both : steps, 'forecast');
  const plain = errorOf(both, 'movingAverage');
  if (error === null) return '';
  return `${subject} were off by ${inPercent(error)}${plain === null ? '' : `, and a plain 26-week average by ${inPercent(plain)}`}. `;
}

function chartsOf(series: SeriesAccuracy[]): { title: string; lines: Line[] }[] {
  const weekly = totals(series.filter(isWeekly).map((each) => each.pastForecasts));
  return [
    weekly.length > 0
      ? { title: 'What it would have forecast, TEU a week', lines: weekly }
      : { title: 'What it would have forecast, TEU a month', lines: totals(series.map((each) => each.pastForecasts)) },
    { title: 'What it published, TEU a week', lines: totals(series.map((each) => each.weeks)) },
  ].filter((chart) => chart.lines.length > 0);
}

/** Sums by date, over the dates that most series were tested on. */
function totals(series: PastStep[][]): Line[] {
  const byDate = new Map<string, PastStep[]>();
  for (const step of series.flat()) byDate.set(step.date, [...(byDate.get(step.date) ?? []), step]);
  const most = Math.max(0, ...[...byDate.values()].map((steps) => steps.length));
  const whole = [...byDate].filter(([, steps]) => steps.length === most);
  const points = (of: 'actual' | 'forecast' | 'movingAverage') =>
    whole
      .filter(([, steps]) => steps.every((step) => step[of] !== null))
      .map(([date, steps]) => ({ date, value: sum(steps, (step) => step[of] ?? 0) }));
  const lines: Line[] = [
    { label: 'Happened', colour: GREY, kind: 'line', points: points('actual') },
    { label: 'Forecast', colour: BLUE, kind: 'line', points: points('forecast') },
    { label: '26-week average', colour: GREEN, kind: 'dashed', points: points('movingAverage') },
  ];
  return lines.filter((line) => line.points.length > 1);
}
