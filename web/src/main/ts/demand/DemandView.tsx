import { useMemo } from 'react';
import { useLoaded } from '../api/hooks';
import type { History, Volume } from '../api/types';
import { BLUE, GREEN, GREY, VERMILION } from '../model/colours';
import { addDays, count, datesInWords, day, number } from '../model/format';
import { sum } from '../model/plan';
import { useDesk } from '../shell/desk';
import { useRoute } from '../shell/route';
import { Pending } from '../shell/states';
import { Card, Choice, Figure, Heading, Notice, Table } from '../ui/parts';
import { TimeChart, type Line } from '../ui/TimeChart';
import { Adjustments } from './Adjustments';
import { markLines, MarksTable } from './Marks';
import { PastAccuracy } from './PastAccuracy';

const RANGES = [
  { value: 'season', label: 'Season' },
  { value: 'recent', label: 'Two years back' },
  { value: 'all', label: 'All history' },
];
const both = (volume: Volume) => volume.importTeu + volume.exportTeu;

/** A longer warning shows its list of series only when it is opened. */
const LONGEST_OPEN = 400;
const DIRECTIONS = [
  { head: 'Import', cell: (week: Volume) => number(week.importTeu), figures: true },
  { head: 'Export', cell: (week: Volume) => number(week.exportTeu), figures: true },
];

export function DemandView() {
  const { base, stamp, status } = useDesk();
  const route = useRoute();
  const { terminal = '', range = 'recent' } = route.parameters;
  const total = useLoaded<History>(`${base}/history`, stamp);
  const single = useLoaded<History>(
    terminal ? `${base}/history?terminal=${encodeURIComponent(terminal)}` : null,
    stamp,
  );
  const shown = terminal ? single : total;
  const lanes = total.data?.lanes ?? [];
  const byLane = lanes.length > 0;
  const all = byLane ? 'All lanes' : 'All terminals';
  const ends = [...new Set(lanes.flatMap((lane) => [...lane.origin, ...lane.destination]))];
  const name =
    lanes.find((lane) => lane.key === terminal)?.name ?? (byLane && terminal ? `To and from ${terminal}` : terminal);
  return (
    <>
      <Heading
        title="Demand"
        note={`${status.name} · ${byLane ? 'the cargo offered, by lane' : 'import and export together'}`}
      >
        <select
          aria-label={byLane ? 'Lane' : 'Terminal'}
          value={terminal}
          onChange={(event) => route.set({ terminal: event.target.value })}
        >
          <option value="">{all}</option>
          {(byLane ? ends : (total.data?.terminals ?? [])).toSorted().map((each) => (
            <option key={each} value={each}>
              {byLane ? `To and from ${each}` : each}
            </option>
          ))}
          {byLane && (
            <optgroup label="One lane">
              {lanes
                .toSorted((a, b) => a.name.localeCompare(b.name))
                .map((lane) => (
                  <option key={lane.key} value={lane.key}>
                    {lane.name}
                  </option>
                ))}
            </optgroup>
          )}
        </select>
        <Choice label="Dates" value={range} options={RANGES} onChange={(value) => route.set({ range: value })} />
      </Heading>
      {shown.data ? (
        <Volumes demand={shown.data} range={range} name={name || all} />
      ) : (
        <Pending loaded={shown} what="the demand" />
      )}
      {total.data && <Adjustments terminal={terminal} terminals={total.data.terminals} lanes={lanes} />}
      {shown.data && <PastAccuracy terminal={terminal} />}
    </>
  );
}

function Volumes({ demand, range, name }: { demand: History; range: string; name: string }) {
  const lines = useMemo(() => linesOf(demand, range), [demand, range]);
  const { forecast, actuals, booked } = demand;
  const peak = forecast.toSorted((a, b) => b.mean - a.mean)[0];
  const mean = (value: (week: Volume) => number) => number(sum(forecast, value) / Math.max(1, forecast.length));
  const latest = actuals.at(-1);
  const byLane = demand.lanes.length > 0;
  const warnings = demand.warnings.map(datesInWords);
  return (
    <>
      {demand.overridden && (
        <Notice>
          A planner’s own table stands in for the forecast. Under Data you can go back to the models’ forecast.
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="attention">
          {warnings.map((warning) =>
            warning.length > LONGEST_OPEN ? (
              <details key={warning}>
                <summary>{warning.split(': ')[0]}</summary>
                {warning.slice(warning.indexOf(': ') + 2)}
              </details>
            ) : (
              <p key={warning}>{warning}</p>
            ),
          )}
        </Notice>
      )}
      <dl className="figures-row">
        <Figure
          label="Forecast, a week"
          value={`${mean(both)} TEU`}
          note={
            byLane
              ? `over ${count(forecast.length, 'week')}`
              : `${mean((week) => week.importTeu)} import, ${mean((week) => week.exportTeu)} export`
          }
        />
        <Figure label="Peak week" value={peak ? `${number(peak.mean)} TEU` : '–'} note={peak && day(peak.date)} />
        <Figure
          label="Latest actuals"
          value={latest ? `${number(both(latest))} TEU` : '–'}
          note={
            latest
              ? `${day(latest.date)}, ${count(latest.terminals, byLane ? 'lane' : 'terminal')}`
              : 'none uploaded yet'
          }
        />
        <Figure
          label="Booked"
          value={booked.length > 0 ? `${number(sum(booked, both))} TEU` : '–'}
          note={booked.length > 0 ? `over ${count(booked.length, 'week')}` : 'no bookings yet'}
        />
      </dl>
      <Card
        title={`${name}, TEU a week`}
        actions={
          lines.some((line) => line.kind === 'low') && (
            <span className="quiet">Eight weeks in ten should fall within the band</span>
          )
        }
      >
        <TimeChart label={`Demand of ${name}. The table below has the forecast.`} lines={lines} height={340} />
      </Card>
      <details className="card">
        <summary>The forecast as a table</summary>
        <Table
          tall
          label="Forecast"
          rows={forecast}
          columns={[
            { head: 'Week of', cell: (week) => day(week.date) },
            ...(byLane ? [] : DIRECTIONS),
            { head: byLane ? 'TEU' : 'Together', cell: (week) => number(week.mean), figures: true },
            { head: 'Low to high', cell: (week) => `${number(week.p10)} – ${number(week.p90)}`, figures: true },
          ]}
        />
      </details>
      <MarksTable marks={demand.marks} />
    </>
  );
}

function linesOf({ history, forecast, actuals, booked, marks }: History, range: string): Line[] {
  const opening = forecast[0]?.date;
  const from = range === 'all' || !opening ? '' : addDays(opening, range === 'season' ? 0 : -731);
  const points = <T extends Volume>(rows: T[], value: (row: T) => number) =>
    rows.filter((row) => row.date >= from).map((row) => ({ date: row.date, value: value(row) }));
  const uncertain = forecast.some((week) => week.p90 > week.p10) ? forecast : [];
  const lines: Line[] = [
    { label: 'History', colour: GREY, kind: 'line', points: points(history, (month) => month.totalTeuPerWeek) },
    { label: 'Forecast', colour: BLUE, kind: 'line', points: points(forecast, (week) => week.mean) },
    { label: 'Low', colour: BLUE, kind: 'low', points: points(uncertain, (week) => week.p10) },
    { label: 'High', colour: BLUE, kind: 'high', points: points(uncertain, (week) => week.p90) },
    { label: 'Actuals', colour: VERMILION, kind: 'dots', points: points(actuals, both) },
    { label: 'Booked', colour: GREEN, kind: booked.length > 1 ? 'dashed' : 'dots', points: points(booked, both) },
    ...markLines(marks, { WEEKLY: points(actuals, both), MONTHLY: points(history, (month) => month.totalTeuPerWeek) }),
  ];
  return lines.filter((line) => line.points.length > 0);
}
