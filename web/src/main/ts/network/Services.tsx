import { Fragment } from 'react';
import { serviceColour } from '../model/colours';
import { count, number, percent, usd } from '../model/format';
import { callsOf } from '../model/lanes';
import type { Design, Service } from '../model/plan';
import { Badge, Meter } from '../ui/parts';
import type { Focus } from './focus';
import { OnBoard } from './OnBoard';
import { useOpenInView } from './useOpenInView';

export const matches = (service: Service, search: string, calls = service.calls) =>
  [service.name ?? '', service.shipType, ...calls].some((name) =>
    name.toLowerCase().includes(search.trim().toLowerCase()),
  );

interface Props {
  design: Design;
  search: string;
  focus: Focus;
  onFocus: (focus: Focus) => void;
  onHover: (service: number | undefined) => void;
}

/** A design's services. The chosen one opens to show its legs. */
export function Services({ design, search, focus, onFocus, onHover }: Props) {
  const chosen = focus.service;
  const list = useOpenInView(chosen);
  const shown = design.services
    .map((service, index) => ({ service, index }))
    .filter(({ service }) => matches(service, search, callsOf(design, service)));
  const earns = (design.cargo?.weeklyRevenueUsd ?? 0) > 0;
  if (shown.length === 0)
    return (
      <p className="quiet padded">
        {search ? 'No service has such a call or ship type.' : 'This period has no cargo to carry.'}
      </p>
    );
  return (
    <ol className="services" ref={list} onMouseLeave={() => onHover(undefined)}>
      {shown.map(({ service, index }) => (
        <li key={index} className={index === chosen ? 'open' : undefined}>
          <button
            type="button"
            aria-expanded={index === chosen}
            onClick={() => onFocus(index === chosen ? {} : { service: index })}
            onMouseEnter={() => onHover(index)}
          >
            <Badge colour={serviceColour(design, index)}>{index + 1}</Badge>
            <span className="calls">
              {service.name && <strong>{service.name} </strong>}
              {service.shuttle && 'Shuttle to '}
              {callsOf(design, service).join(' › ')}
            </span>
            <span className="figures">
              {usd(earns ? (design.cargo?.services[index]?.weeklyProfitUsd ?? 0) : service.costUsd)}
              {earns && <span className="quiet unit">profit a week</span>}
            </span>
            <span className="quiet ships">
              {service.ships} × {service.shipType}
            </span>
            <span className="quiet figures" title="The fullest leg, in the week that the period is designed for">
              <Meter share={service.utilisation} /> <span className="fill">{percent(service.utilisation)} full</span>
            </span>
          </button>
          {index === chosen && <Legs design={design} service={service} at={index} leg={focus.leg} onFocus={onFocus} />}
        </li>
      ))}
    </ol>
  );
}

function Legs(props: {
  design: Design;
  service: Service;
  at: number;
  leg: number | undefined;
  onFocus: Props['onFocus'];
}) {
  const { design, service, at, onFocus } = props;
  const colour = serviceColour(design, at);
  return (
    <div className="legs">
      <p className="quiet">
        {number(service.nauticalMiles)} nm at {number(service.speedKnots, 1)} kn · {number(service.voyageHours / 24, 1)}{' '}
        days a voyage · every{' '}
        {service.frequencyDays % 1 ? `${service.frequencyDays} days` : count(service.frequencyDays, 'day')} ·{' '}
        {number(service.co2Tons)} t CO₂
        {service.overflowTeuPerWeek >= 0.5 &&
          ` · about ${number(service.overflowTeuPerWeek)} TEU ${design.cargo ? 'turned away' : 'of overflow'} a week`}
      </p>
      <table aria-label="Load on each leg">
        <thead>
          <tr>
            <th scope="col">Leg</th>
            <th scope="col" className="figures">
              nm
            </th>
            <th scope="col" colSpan={2} className="figures">
              On board, of {number(service.capacityTeu)} TEU
            </th>
          </tr>
        </thead>
        <tbody>
          {service.legs.map((leg, index) => (
            <Fragment key={index}>
              <tr>
                <td>
                  {design.cargo ? (
                    <button
                      type="button"
                      className="plain-link"
                      aria-expanded={index === props.leg}
                      onClick={() => onFocus({ service: at, leg: index === props.leg ? undefined : index })}
                    >
                      {leg.from} › {leg.to}
                    </button>
                  ) : (
                    `${leg.from} › ${leg.to}`
                  )}
                </td>
                <td className="figures">{number(leg.nauticalMiles)}</td>
                <td className="bar">
                  <Meter share={leg.loadTeu / service.capacityTeu} colour={colour} />
                </td>
                <td className="figures">{number(leg.loadTeu)}</td>
              </tr>
              {design.cargo && index === props.leg && (
                <tr>
                  <td colSpan={4}>
                    <OnBoard
                      cargo={design.cargo}
                      stretch={{ service: at, leg: index }}
                      onLane={(lane) => onFocus({ lane })}
                    />
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
