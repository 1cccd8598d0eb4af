import { useMemo } from 'react';
import { BLUE, GREEN, VERMILION } from '../model/colours';
import { count, currency, day, number, percent, signed, usd } from '../model/format';
import { sum, type Change, type WeekCost } from '../model/plan';
import { Card, Figure, Heading, Table } from '../ui/parts';
import { TimeChart } from '../ui/TimeChart';
import { ChangeList } from '../versions/Changes';
import { lines, WeekCharts, type Track } from './WeekCharts';

interface Outcome {
  totalCostUsd: number;
  sailingUsd: number;
  overflowUsd: number;
  changeUsd: number;
  overflowTeu: number;
  servicesReplaced: number;
  versions: number;
}
interface Week {
  start: string;
  actual: WeekCost;
  neverRevised: WeekCost;
  bestInHindsight: WeekCost;
}
export interface Replay {
  replanned: Outcome;
  neverRevised: Outcome;
  bestInHindsight: Outcome;
  weeks: Week[];
  history: { number: number; date: string; reason: string; changes: Change[] }[];
}

const TRACKS: Track<Week>[] = [
  { label: 'Replanned', colour: BLUE, kind: 'line', of: (week) => week.actual },
  { label: 'Never revised', colour: VERMILION, kind: 'line', of: (week) => week.neverRevised },
  { label: 'Best in hindsight', colour: GREEN, kind: 'dashed', of: (week) => week.bestInHindsight },
];

/** The page that `replay` writes. */
export function ReplayReport({ name, replay }: { name: string; replay: Replay }) {
  const { replanned, neverRevised, bestInHindsight, weeks } = replay;
  const behind = useMemo(
    () =>
      TRACKS.slice(0, 2).flatMap((track) =>
        lines(
          weeks,
          [track],
          (_cost, last) =>
            sum(
              weeks.filter((week) => week.start <= last.start),
              (week) => track.of(week).costUsd - week.bestInHindsight.costUsd,
            ) / 1000,
        ),
      ),
    [weeks],
  );
  const against = (other: Outcome) => ({
    value: signed(replanned.totalCostUsd - other.totalCostUsd, usd),
    note: signed(replanned.totalCostUsd / other.totalCostUsd - 1, (share) => percent(share, 1)),
  });
  return (
    <main className="report">
      <Heading
        title={name}
        note={`${count(weeks.length, 'week')}${weeks[0] ? ` from ${day(weeks[0].start)}` : ''} · replayed with feedernet`}
      />
      <dl className="figures-row">
        <Figure label="Cost with replanning" value={usd(replanned.totalCostUsd)} note="sailing, overflow and changes" />
        <Figure label="Against never revising" {...against(neverRevised)} />
        <Figure label="Against the best in hindsight" {...against(bestInHindsight)} />
        <Figure
          label="Services replaced"
          value={number(replanned.servicesReplaced)}
          note={`in ${count(replanned.versions, 'version')}`}
        />
      </dl>
      <Card title="Three ways to sail these weeks">
        <Table
          label="Policies"
          rows={[
            { policy: 'Replanned each week', ...replanned },
            { policy: 'First plan, never revised', ...neverRevised },
            { policy: 'Best single network in hindsight', ...bestInHindsight },
          ]}
          columns={[
            { head: 'Policy', cell: (row) => row.policy },
            { head: 'Total', cell: (row) => usd(row.totalCostUsd), figures: true },
            { head: 'Sailing', cell: (row) => usd(row.sailingUsd), figures: true },
            { head: 'Overflow', cell: (row) => usd(row.overflowUsd), figures: true },
            { head: 'Changes', cell: (row) => usd(row.changeUsd), figures: true },
            { head: 'Overflow, TEU', cell: (row) => number(row.overflowTeu), figures: true },
            { head: 'Services replaced', cell: (row) => number(row.servicesReplaced), figures: true },
          ]}
        />
      </Card>
      <Card title={`Cost so far above the best network in hindsight, thousand ${currency()}`}>
        <TimeChart label="Cost so far above the best network in hindsight" lines={behind} height={260} />
      </Card>
      <WeekCharts weeks={weeks} tracks={TRACKS} />
      {replay.history.map((version) => (
        <Card key={version.number} title={`Version ${version.number}, ${day(version.date)}`}>
          <p className="padded lead">{version.reason}</p>
          {version.changes.length > 0 && <ChangeList changes={version.changes} />}
        </Card>
      ))}
    </main>
  );
}
