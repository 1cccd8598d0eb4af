import { serviceColour } from '../model/colours';
import { number, percent, usd } from '../model/format';
import { type LaneCargo, laneLabel, leftTeu } from '../model/lanes';
import type { Design } from '../model/plan';
import { Badge, Card, Table } from '../ui/parts';
import type { Focus } from './focus';

/** What each service earns, which legs are worth more room, and what stays ashore. */
export function CargoTables(props: { design: Design; cargo: LaneCargo; onFocus: (focus: Focus) => void }) {
  const { design, cargo, onFocus } = props;
  const services = cargo.services.map((service, index) => ({ service, index }));
  const full = services
    .flatMap(({ service, index }) => service.legs.map((leg, at) => ({ ...leg, service: index, leg: at })))
    .filter((leg) => (leg.slotUsd ?? 0) >= 0.5)
    .sort((a, b) => (b.slotUsd ?? 0) - (a.slotUsd ?? 0));
  const left = cargo.lanes.filter((lane) => leftTeu(lane) >= 0.5).sort((a, b) => leftTeu(b) - leftTeu(a));
  const show = (focus: Focus, text: string) => (
    <button type="button" className="plain-link" onClick={() => onFocus(focus)}>
      {text}
    </button>
  );
  const badge = (index: number) => <Badge colour={serviceColour(design, index)}>{index + 1}</Badge>;
  return (
    <div className="columns top cargo">
      <Card title="Profit by service, a week">
        <p className="quiet padded">
          Cargo that changes ship shares its revenue by miles. Penalties and idle ships belong to no service.
        </p>
        <Table
          tall
          label="Profit by service"
          rows={services}
          columns={[
            {
              head: 'Service',
              cell: ({ service, index }) => (
                <>
                  {badge(index)} {show({ service: index }, service.name)}
                </>
              ),
            },
            { head: 'Revenue', cell: ({ service }) => usd(service.weeklyRevenueUsd), figures: true },
            { head: 'Profit', cell: ({ service }) => usd(service.weeklyProfitUsd), figures: true },
            {
              head: 'Margin',
              cell: ({ service }) =>
                service.weeklyRevenueUsd > 0 ? percent(service.weeklyProfitUsd / service.weeklyRevenueUsd) : '–',
              figures: true,
            },
          ]}
        />
      </Card>
      <Card title="What one more slot would earn">
        <p className="quiet padded">
          {full.length > 0
            ? 'Room for one more TEU on a full leg, each voyage, in the period’s mean week.'
            : 'No leg is known to turn paying cargo away in the period’s mean week.'}
        </p>
        {full.length > 0 && (
          <Table
            tall
            label="Full legs"
            rows={full}
            columns={[
              {
                head: 'Leg',
                cell: ({ service, leg, from, to }) => (
                  <>
                    {badge(service)} {show({ service, leg }, `${from} › ${to}`)}
                  </>
                ),
              },
              { head: 'TEU', cell: (leg) => number(leg.loadTeu), figures: true },
              { head: 'A slot', cell: (leg) => usd(leg.slotUsd ?? 0), figures: true },
            ]}
          />
        )}
      </Card>
      {left.length > 0 && (
        <Card title="Cargo declined in the mean week, and why" className="wide">
          <Table
            tall
            stacks
            label="Declined cargo"
            rows={left}
            columns={[
              { head: 'Lane', cell: (lane) => show({ lane: lane.lane }, laneLabel(lane)) },
              { head: 'TEU', cell: (lane) => `${number(leftTeu(lane))} of ${number(lane.teuPerWeek)}`, figures: true },
              { head: 'Why', cell: (lane) => lane.reason },
            ]}
          />
        </Card>
      )}
    </div>
  );
}
