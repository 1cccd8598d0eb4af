import { useEffect, useRef } from 'react';
import { serviceColour } from '../model/colours';
import { count, number, percent, usd } from '../model/format';
import type { Design, Service } from '../model/plan';
import { Badge, Meter } from '../ui/parts';

export const matches = (service: Service, search: string) =>
  [service.name ?? '', service.shipType, ...service.calls].some((name) =>
    name.toLowerCase().includes(search.trim().toLowerCase()),
  );

interface Props {
  design: Design;
  search: string;
  chosen: number | undefined;
  onChoose: (service: number | undefined) => void;
  onHover: (service: number | undefined) => void;
}

/** A design's services. The chosen one opens to show its legs. */
export function Services({ design, search, chosen, onChoose, onHover }: Props) {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const open = list.current?.querySelector<HTMLElement>('li.open');
    if (
      open &&
      list.current &&
      (open.offsetTop < list.current.scrollTop ||
        open.offsetTop + open.offsetHeight > list.current.scrollTop + list.current.clientHeight)
    ) {
      list.current.scrollTop = open.offsetTop;
    }
  }, [chosen]);
  const shown = design.services
    .map((service, index) => ({ service, index }))
    .filter(({ service }) => matches(service, search));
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
            onClick={() => onChoose(index === chosen ? undefined : index)}
            onMouseEnter={() => onHover(index)}
          >
            <Badge colour={serviceColour(design, index)}>{index + 1}</Badge>
            <span className="calls">
              {service.name && <strong>{service.name} </strong>}
              {service.shuttle && 'Shuttle to '}
              {service.calls.join(' › ')}
            </span>
            <span className="figures">{usd(service.costUsd)}</span>
            <span className="quiet ships">
              {service.ships} × {service.shipType}
            </span>
            <span className="quiet figures" title="The fullest leg, in the week that the period is designed for">
              <Meter share={service.utilisation} /> <span className="fill">{percent(service.utilisation)} full</span>
            </span>
          </button>
          {index === chosen && <Legs service={service} colour={serviceColour(design, index)} />}
        </li>
      ))}
    </ol>
  );
}

function Legs({ service, colour }: { service: Service; colour: string }) {
  return (
    <div className="legs">
      <p className="quiet">
        {number(service.nauticalMiles)} nm at {number(service.speedKnots, 1)} kn · {number(service.voyageHours / 24, 1)}{' '}
        days a voyage · every{' '}
        {service.frequencyDays % 1 ? `${service.frequencyDays} days` : count(service.frequencyDays, 'day')} ·{' '}
        {number(service.co2Tons)} t CO₂
        {(service.overflowTeuPerWeek ?? 0) >= 0.5 &&
          ` · about ${number(service.overflowTeuPerWeek ?? 0)} TEU of overflow a week`}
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
            <tr key={index}>
              <td>
                {leg.from} › {leg.to}
              </td>
              <td className="figures">{number(leg.nauticalMiles)}</td>
              <td className="bar">
                <Meter share={leg.loadTeu / service.capacityTeu} colour={colour} />
              </td>
              <td className="figures">{number(leg.loadTeu)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
