import { useMemo } from 'react';
import { useLoaded } from '../api/hooks';
import type { Accuracy, SeriesAccuracy } from '../api/types';
import { BLUE, GREY } from '../model/colours';
import { number, signed } from '../model/format';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Pending } from '../shell/states';
import { Card, Table } from '../ui/parts';
import { TimeChart, type Line } from '../ui/TimeChart';

const known = (value: number | null, write: (value: number) => string) => (value === null ? '–' : write(value));
const inPercent = (value: number) => `${number(value, 1)}%`;

/** How the same models did on the past. */
export function PastAccuracy({ terminal }: { terminal: string }) {
  const { base, stamp, status } = useDesk();
  const accuracy = useLoaded<Accuracy>(
    `${base}/forecast/accuracy${terminal ? `?terminal=${encodeURIComponent(terminal)}` : ''}`,
    stamp,
  );
  const lines = useMemo(() => backTest(accuracy.data?.series ?? []), [accuracy.data]);
  if (!accuracy.data) return <Pending loaded={accuracy} what="past accuracy" />;
  const { meanMase, weeklyErrorPercent } = accuracy.data;
  const series = accuracy.data.series
    .filter((each) => (each.mase ?? each.weeklyErrorPercent) !== null)
    .sort((a, b) => (b.mase ?? 0) - (a.mase ?? 0));
  if (series.length === 0)
    return (
      <Card title="Past accuracy">
        <p className="quiet padded">
          There is no history to test a forecast on. Accuracy appears here as actuals come in.
        </p>
      </Card>
    );
  return (
    <div className="columns">
      <Card title="Past accuracy, worst first">
        <p className="quiet padded">
          {meanMase !== null &&
            `The mean scaled error is ${number(meanMase, 2)}, where 1 is the usual change from one year to the next. `}
          {weeklyErrorPercent !== null &&
            `Weekly forecasts were off by ${inPercent(weeklyErrorPercent)} against the actuals.`}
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
            { head: 'Scaled error', cell: (each) => known(each.mase, (value) => number(value, 2)), figures: true },
            {
              head: 'Bias',
              cell: (each) => known(each.biasPercent, (value) => signed(value, inPercent)),
              figures: true,
            },
            { head: 'Weekly error', cell: (each) => known(each.weeklyErrorPercent, inPercent), figures: true },
          ]}
        />
      </Card>
      {lines.length > 0 && (
        <Card title="What it would have forecast, TEU a month">
          <TimeChart label="Past forecasts beside what happened" lines={lines} height={300} />
        </Card>
      )}
    </div>
  );
}

/** Totals by month, from each series' newest forecast of that month, over the months that most series were tested on. */
function backTest(series: SeriesAccuracy[]): Line[] {
  const months = new Map<string, { forecast: number; actual: number; series: number }>();
  for (const each of series) {
    const newest = new Map(
      each.pastForecasts.toSorted((a, b) => a.origin.localeCompare(b.origin)).map((past) => [past.date, past]),
    );
    for (const [date, past] of newest) {
      const total = months.get(date) ?? { forecast: 0, actual: 0, series: 0 };
      months.set(date, {
        forecast: total.forecast + past.forecast,
        actual: total.actual + past.actual,
        series: total.series + 1,
      });
    }
  }
  const most = Math.max(0, ...[...months.values()].map((total) => total.series));
  const whole = [...months].filter(([, total]) => total.series === most);
  return whole.length < 2
    ? []
    : [
        {
          label: 'Happened',
          colour: GREY,
          kind: 'line',
          points: whole.map(([date, total]) => ({ date, value: total.actual })),
        },
        {
          label: 'Forecast',
          colour: BLUE,
          kind: 'dashed',
          points: whole.map(([date, total]) => ({ date, value: total.forecast })),
        },
      ];
}
