import { useState } from 'react';
import { serviceColour } from '../model/colours';
import { addDays, count, dayAndMonth, daysBetween, hourAfter, number } from '../model/format';
import type { Activity, ActivityKind, Period, Service } from '../model/plan';
import { matches } from '../network/Services';
import { Badge, Card, Choice, Legend, Table, TerminalSearch } from '../ui/parts';

const WEEK_HOURS = 168;
const PAGE = 20;
const KINDS: Record<ActivityKind, string> = {
  LOADING: 'Loading at hub',
  SAILING: 'Sailing',
  WAITING: 'Waiting',
  CALL: 'Call',
  DISCHARGING: 'Discharging at hub',
  LAY_UP: 'Lay-up',
  IDLE: 'Idle',
};

interface Window {
  fromHour: number;
  toHour: number;
}
interface Props {
  period: Period;
  /** The planning date, where there is one. */ today?: string;
  chosen: number | undefined;
  onChoose: (service: number | undefined) => void;
}

/** Every ship of a period along the weeks. */
export function Timetable({ period, today, chosen, onChoose }: Props) {
  const todayWeeks = today === undefined ? -1 : daysBetween(period.start, today) / 7;
  const [zoom, setZoom] = useState(4);
  const [wanted, setWanted] = useState(todayWeeks > 0 && todayWeeks < period.weeks ? Math.floor(todayWeeks) : 0);
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(Math.max(PAGE, (chosen ?? 0) + 1));
  const weeks = Math.min(zoom, period.weeks);
  const first = Math.min(wanted, period.weeks - weeks);
  const window = { fromHour: first * WEEK_HOURS, toHour: (first + weeks) * WEEK_HOURS };
  const services = period.design.services
    .map((service, index) => ({ service, index }))
    .filter(({ service }) => matches(service, search));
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
      {services.slice(0, limit).map(({ service, index }) => (
        <div key={index} className="rotation">
          <button
            type="button"
            aria-expanded={index === chosen}
            onClick={() => onChoose(index === chosen ? undefined : index)}
          >
            <Badge colour={serviceColour(period.design, index)}>{index + 1}</Badge>
            <span className="calls">{service.calls.join(' › ')}</span>
            <span className="quiet">
              {service.ships} × {service.shipType} · {index === chosen ? 'hide' : 'show'} times
            </span>
          </button>
          {Array.from({ length: service.ships }, (_, ship) => (
            <Ship key={ship} service={service} ship={ship} start={period.start} window={window} />
          ))}
          {index === chosen && <Times service={service} start={period.start} />}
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
  return kind === 'SAILING' ? `Sailing to ${terminal}` : kind === 'CALL' ? `Call at ${terminal}` : KINDS[kind];
}

function Ship({ service, ship, start, window }: { service: Service; ship: number; start: string; window: Window }) {
  const hours = window.toHour - window.fromHour;
  const gapHours = 24 * service.frequencyDays;
  const blocks = [];
  for (let offset = ship * gapHours; offset < window.toHour; offset += service.ships * gapHours) {
    for (const activity of service.timetable) {
      const from = Math.max(window.fromHour, offset + activity.startHour);
      const width = (100 * (Math.min(window.toHour, offset + activity.endHour) - from)) / hours;
      if (width > 0) {
        blocks.push(
          <i
            key={blocks.length}
            className={activity.kind}
            style={{ left: `${(100 * (from - window.fromHour)) / hours}%`, width: `${width}%` }}
            title={`${describe(activity)}\n${hourAfter(start, offset + activity.startHour)} to ${hourAfter(start, offset + activity.endHour)}`}
          >
            {activity.kind === 'CALL' && width > 2.4 && activity.terminal}
          </i>,
        );
      }
    }
  }
  return (
    <div className="ship" aria-hidden="true">
      <span>Ship {ship + 1}</span>
      <div style={{ backgroundSize: `${(100 * WEEK_HOURS) / hours}% 100%` }}>{blocks}</div>
    </div>
  );
}

function Times({ service, start }: { service: Service; start: string }) {
  const teu = (value: number) => (value > 0 ? number(value) : '');
  return (
    <Table
      label="The first ship’s first voyage"
      rows={service.timetable.filter((activity) => activity.endHour > activity.startHour)}
      columns={[
        { head: 'First voyage of ship 1', cell: describe },
        { head: 'From', cell: (activity) => hourAfter(start, activity.startHour) },
        { head: 'To', cell: (activity) => hourAfter(start, activity.endHour) },
        { head: 'Hours', cell: (activity) => number(activity.endHour - activity.startHour, 1), figures: true },
        { head: 'Import, TEU', cell: (activity) => teu(activity.cargo.importTeu), figures: true },
        { head: 'Export, TEU', cell: (activity) => teu(activity.cargo.exportTeu), figures: true },
      ]}
    />
  );
}
