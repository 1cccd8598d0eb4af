import { useState } from 'react';
import type { PortTime, TimetableVoyage as Voyage } from '../api/schema';
import { serviceColour } from '../model/colours';
import { addDays, count, dayAndMonth, daysBetween, number } from '../model/format';
import type { Activity, ActivityKind, Period, Service } from '../model/plan';
import { matches } from '../network/Services';
import { Badge, Card, Choice, Legend, Table, TerminalSearch } from '../ui/parts';

const WEEK_HOURS = 168;
const HOUR_MS = 3_600_000;
/** The Monday on which a design without dates begins. */
const UNDATED_START = '1970-01-05';
const IN_PORT = new Set<ActivityKind>(['LOADING', 'CALL', 'DISCHARGING']);
const PAGE = 20;
const KINDS: Record<ActivityKind, string> = {
  LOADING: 'Loading',
  SAILING: 'Sailing',
  WAITING: 'Waiting',
  CALL: 'Call',
  DISCHARGING: 'Discharging',
  LAY_UP: 'Lay-up',
  IDLE: 'Idle',
};

interface Window {
  fromHour: number;
  toHour: number;
}
interface Props {
  period: Period;
  /** Those of the period, as the server dates them. */
  voyages: Voyage[];
  /** The planning date, where there is one. */ today?: string;
  chosen: number | undefined;
  onChoose: (service: number | undefined) => void;
}

/** Every ship of a period along the weeks. */
export function Timetable({ period, voyages, today, chosen, onChoose }: Props) {
  const todayWeeks = today === undefined ? -1 : daysBetween(period.start, today) / 7;
  const [zoom, setZoom] = useState(4);
  const [wanted, setWanted] = useState(todayWeeks > 0 && todayWeeks < period.weeks ? Math.floor(todayWeeks) : 0);
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(Math.max(PAGE, (chosen ?? 0) + 1));
  const weeks = Math.min(zoom, period.weeks);
  const first = Math.min(wanted, period.weeks - weeks);
  const window = { fromHour: first * WEEK_HOURS, toHour: (first + weeks) * WEEK_HOURS };
  const services = period.design.services
    .map((service, index) => ({ service, index, own: voyages.filter((voyage) => voyage.place === index) }))
    .filter(({ service }) => matches(service, search));
  const shownFrom = addDays(period.start || UNDATED_START, 7 * first);
  const kinds = new Set(
    period.design.services.flatMap((service) => service.timetable.map((activity) => activity.kind)),
  );
  return (
    <Card
      className="timetable"
      title={
        <Legend
          items={Object.entries(KINDS)
            .filter(([kind]) => kinds.has(kind as ActivityKind))
            .map(([kind, label]) => ({ label, className: kind }))}
        />
      }
      actions={
        <div className="controls">
          <TerminalSearch value={search} onChange={setSearch} />
          <Choice
            label="Weeks shown"
            value={String(zoom)}
            onChange={(value) => setZoom(Number(value))}
            options={[2, 4, 13].map((value) => ({ value: String(value), label: `${value} weeks` }))}
          />
          <div className="choice">
            <button
              type="button"
              aria-label="Earlier weeks"
              disabled={first === 0}
              onClick={() => setWanted(Math.max(0, first - weeks))}
            >
              ‹
            </button>
            <button
              type="button"
              aria-label="Later weeks"
              disabled={first + weeks >= period.weeks}
              onClick={() => setWanted(first + weeks)}
            >
              ›
            </button>
          </div>
        </div>
      }
    >
      <div className="ship scale">
        <span />
        <div>
          {Array.from({ length: weeks }, (_, week) => (
            <span key={week} aria-current={first + week === Math.floor(todayWeeks) ? 'date' : undefined}>
              {period.start ? dayAndMonth(addDays(period.start, 7 * (first + week))) : `Week ${first + week + 1}`}
            </span>
          ))}
        </div>
      </div>
      {services.slice(0, limit).map(({ service, index, own }) => (
        <div key={index} className="rotation">
          <button
            type="button"
            aria-expanded={index === chosen}
            onClick={() => onChoose(index === chosen ? undefined : index)}
          >
            <Badge colour={serviceColour(period.design, index)}>{index + 1}</Badge>
            <span className="calls">
              {service.name && <strong>{service.name} </strong>}
              {[service.hub, ...service.calls].join(' › ')}
            </span>
            <span className="quiet">
              {service.ships} × {service.shipType} · {index === chosen ? 'hide' : 'show'} times
            </span>
          </button>
          {[...new Set(own.map((voyage) => voyage.vessel))].toSorted().map((vessel) => (
            <Ship
              key={vessel}
              vessel={vessel}
              service={service}
              voyages={own.filter((voyage) => voyage.vessel === vessel)}
              start={period.start}
              window={window}
            />
          ))}
          {index === chosen && (
            <Times
              service={service}
              voyage={own.find((voyage) => voyage.calls.length > 0 && voyage.start >= shownFrom) ?? own[0]}
              start={period.start}
            />
          )}
        </div>
      ))}
      {services.length === 0 && <p className="quiet padded">No service has such a call or ship type.</p>}
      {services.length > limit && (
        <p className="padded">
          <button type="button" className="button" onClick={() => setLimit(limit + 2 * PAGE)}>
            Show more ({count(services.length - limit, 'service')} left)
          </button>
        </p>
      )}
    </Card>
  );
}

function describe({ kind, terminal }: Activity): string {
  return kind === 'SAILING'
    ? `Sailing to ${terminal}`
    : `${KINDS[kind]} ${kind === 'WAITING' ? 'for' : 'at'} ${terminal}`;
}

function Ship(props: { vessel: string; service: Service; voyages: Voyage[]; start: string; window: Window }) {
  const { service, window } = props;
  const hours = window.toHour - window.fromHour;
  const blocks = [];
  for (const voyage of props.voyages) {
    const offset = (Date.parse(voyage.start) - Date.parse(props.start || UNDATED_START)) / HOUR_MS;
    const calls = voyage.calls.values();
    for (const activity of service.timetable) {
      const call = IN_PORT.has(activity.kind) ? calls.next().value : undefined;
      const from = Math.max(window.fromHour, offset + activity.startHour);
      const width = (100 * (Math.min(window.toHour, offset + activity.endHour) - from)) / hours;
      if (width > 0) {
        const times = call ? `\n${when(call.arrival, props.start)} to ${when(call.departure, props.start)}` : '';
        blocks.push(
          <i
            key={blocks.length}
            className={activity.kind}
            style={{ left: `${(100 * (from - window.fromHour)) / hours}%`, width: `${width}%` }}
            title={`${describe(activity)}${props.start ? `, voyage ${voyage.number}` : ''}${times}`}
          >
            {activity.kind === 'CALL' && width > 2.4 && activity.terminal}
          </i>,
        );
      }
    }
  }
  return (
    <div className="ship" aria-hidden="true">
      <span title={props.vessel}>{props.vessel.replace(/^TBN [0-9A-F]{8}\S* /, 'Ship ')}</span>
      <div style={{ backgroundSize: `${(100 * WEEK_HOURS) / hours}% 100%` }}>{blocks}</div>
    </div>
  );
}

const when = (time: PortTime, start: string) =>
  `${time.weekday}${start ? ` ${dayAndMonth(time.date)}` : ''}, ${time.time}`;

/** The calls of one voyage, in the ports' own time. */
function Times({ service, voyage, start }: { service: Service; voyage: Voyage | undefined; start: string }) {
  if (!voyage) return <p className="quiet padded">No voyage begins in this period.</p>;
  const teu = (value = 0) => (value > 0 ? number(value) : '');
  const stays = service.timetable.filter((activity) => IN_PORT.has(activity.kind));
  return (
    <Table
      label="The calls of one voyage"
      rows={voyage.calls.map((call, index) => ({ ...call, cargo: stays[index]?.cargo }))}
      columns={[
        { head: start ? `Voyage ${voyage.number}` : 'First voyage', cell: (call) => call.terminal },
        { head: 'From, local time', cell: (call) => when(call.arrival, start) },
        { head: 'To', cell: (call) => when(call.departure, start) },
        { head: 'Import, TEU', cell: (call) => teu(call.cargo?.importTeu), figures: true },
        { head: 'Export, TEU', cell: (call) => teu(call.cargo?.exportTeu), figures: true },
      ]}
    />
  );
}
