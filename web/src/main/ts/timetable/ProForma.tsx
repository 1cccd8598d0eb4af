import type { ScheduledCall } from '../api/schema';
import { number, usd } from '../model/format';
import type { Design } from '../model/plan';
import { Card, Table, type Column } from '../ui/parts';

/** Each service's weekdays and times, as a line hands them to its terminals and customers. */
export function ProForma({ design }: { design: Design }) {
  const calls = design.services.flatMap((service) => service.schedule);
  if (calls.length === 0) return null;
  const dearest = Math.max(...calls.map((call) => call.windowUsdPerWeek));
  const columns: Column<ScheduledCall>[] = [
    { head: 'Terminal', cell: (call) => call.terminal },
    { head: 'Arrives', cell: (call) => call.localArrival },
    { head: 'Sails', cell: (call) => call.localDeparture },
    { head: 'Onward, knots', cell: (call) => (call.speedKnots > 0 ? number(call.speedKnots, 1) : '–'), figures: true },
    { head: 'Buffer, hours', cell: (call) => number(call.bufferHours, 1), figures: true },
  ];
  if (dearest > 0) {
    columns.push({
      head: 'Its window costs, a week',
      cell: (call) => (call.windowUsdPerWeek > 0 ? usd(call.windowUsdPerWeek) : '–'),
      figures: true,
    });
  }
  if (calls.some((call) => call.connections.length > 0)) {
    columns.push({
      head: 'Loads from',
      cell: (call) =>
        call.connections
          .map(
            (from) =>
              `${design.services[from.fromService - 1]?.name ?? ''}: ${number(from.teuPerWeek)} TEU after ${number(from.waitHours)} h`,
          )
          .join('; '),
    });
  }
  return (
    <Card
      className="pro-forma"
      title="Pro forma schedule"
      actions={<span className="quiet">Local winter time; UTC where a port has no time zone</span>}
    >
      {design.services.map((service, index) => (
        <section key={index}>
          <h3>
            {service.name ?? `Service ${index + 1}`}{' '}
            <span className="quiet">
              {service.ships} × {service.shipType}, every {service.frequencyDays} days
            </span>
          </h3>
          <Table
            label={`Pro forma of service ${index + 1}`}
            rows={service.schedule}
            columns={columns}
            marked={(call) => dearest > 0 && call.windowUsdPerWeek === dearest}
          />
        </section>
      ))}
    </Card>
  );
}
