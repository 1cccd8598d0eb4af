import { useLoaded } from '../api/hooks';
import type { Scorecard, ScoredWeek } from '../api/types';
import { plainly } from '../editor/settingLabels';
import { BLUE, GREY } from '../model/colours';
import { count, day, number, percent, signed, usd } from '../model/format';
import { useDesk } from '../shell/desk';
import { link } from '../shell/route';
import { Pending } from '../shell/states';
import { Card, Empty, Figure, Heading, Table } from '../ui/parts';
import { WeekCharts, type Track } from './WeekCharts';

const TRACKS: Track<ScoredWeek>[] = [
  { label: 'Planned', colour: GREY, kind: 'dashed', of: (week) => week.planned },
  { label: 'Actual', colour: BLUE, kind: 'line', of: (week) => week.actual },
];

export function ScorecardView() {
  const { base, stamp, status } = useDesk();
  const loaded = useLoaded<Scorecard>(`${base}/scorecard`, stamp);
  const card = loaded.data;
  if (!card) return <Pending loaded={loaded} what="the scorecard" />;
  return (
    <>
      <Heading title="Scorecard" note={`${status.name} · each week as it was planned, and with the cargo that came`} />
      {card.weeks.length === 0 ? (
        <Empty title="No week to score yet">
          {plainly(card.notes.join(' '))} <a href={link(status.id, 'data')}>Open the case’s data</a>
        </Empty>
      ) : (
        <>
          <ScoreFigures card={card} />
          {card.weeks.length > 1 && <WeekCharts weeks={card.weeks} tracks={TRACKS} />}
          <Card title="Week by week">
            <Table
              tall
              stacks
              label="Planned against actual"
              rows={card.weeks.toReversed()}
              columns={[
                { head: 'Week of', cell: (week) => <span className="whole">{day(week.start)}</span> },
                {
                  head: 'Network',
                  cell: (week) => (
                    <a
                      className="whole"
                      href={link(status.id, 'network', { version: week.version, period: week.start })}
                    >
                      {week.version === 0 ? 'Today’s services' : `Version ${week.version}`}
                    </a>
                  ),
                },
                { head: 'Planned TEU', cell: (week) => number(week.planned.offeredTeu), figures: true },
                { head: 'Actual TEU', cell: (week) => number(week.actual.offeredTeu), figures: true },
                { head: 'Planned overflow', cell: (week) => number(week.planned.overflowTeu), figures: true },
                { head: 'Actual overflow', cell: (week) => number(week.actual.overflowTeu), figures: true },
                { head: 'Planned cost', cell: (week) => usd(week.planned.costUsd), figures: true },
                { head: 'Actual cost', cell: (week) => usd(week.actual.costUsd), figures: true },
                {
                  head: 'Not reported yet',
                  cell: (week) =>
                    week.unreported.length > 3
                      ? count(
                          week.unreported.length,
                          week.unreported.every((key) => key.includes('>')) ? 'lane' : 'terminal',
                        )
                      : week.unreported.join(', '),
                },
              ]}
            />
          </Card>
        </>
      )}
    </>
  );
}

export function ScoreFigures({ card }: { card: Scorecard }) {
  return (
    <dl className="figures-row">
      <Figure label="Actual cost" value={usd(card.actualCostUsd)} note={`in ${count(card.weeks.length, 'week')}`} />
      <Figure
        label="Against the plan"
        value={signed(card.actualCostUsd - card.plannedCostUsd, usd)}
        note={`${signed(card.actualCostUsd / card.plannedCostUsd - 1, (share) => percent(share, 1))} on ${usd(card.plannedCostUsd)}`}
      />
      <Figure
        label="Overflow"
        value={`${number(card.actualOverflowTeu)} TEU`}
        note={`${number(card.plannedOverflowTeu)} were expected`}
      />
      <Figure label="Services replaced" value={number(card.servicesReplaced)} note="in those weeks" />
    </dl>
  );
}
