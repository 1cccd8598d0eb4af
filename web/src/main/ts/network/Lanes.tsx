import { useState } from 'react';
import { serviceColour } from '../model/colours';
import { count, number, percent, usd } from '../model/format';
import { type LaneCargo, type LaneResult, laneLabel, leftTeu, pathsOf } from '../model/lanes';
import type { Design } from '../model/plan';
import { Badge, Choice, Meter } from '../ui/parts';
import { useOpenInView } from './useOpenInView';

const ORDERS: Record<string, { label: string; rank: (lane: LaneResult) => number }> = {
  teu: { label: 'Largest', rank: (lane) => -lane.teuPerWeek },
  best: { label: 'Most profit', rank: (lane) => -lane.weeklyProfitUsd },
  worst: { label: 'Least profit', rank: (lane) => lane.weeklyProfitUsd },
};
const MOST_SHOWN = 200;

interface Props {
  design: Design;
  cargo: LaneCargo;
  search: string;
  /** Counted from 1. */
  chosen: number | undefined;
  onChoose: (lane: number | undefined) => void;
}

/** A design's lanes. The chosen one opens to show its paths. */
export function Lanes({ design, cargo, search, chosen, onChoose }: Props) {
  const [order, setOrder] = useState('teu');
  const list = useOpenInView(chosen);
  const rank = ORDERS[order]?.rank ?? (() => 0);
  const words = search.toLowerCase().split(/\s+/);
  const found = cargo.lanes
    .filter((lane) => words.every((word) => laneLabel(lane).toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
  const shown = found.filter((lane, place) => place < MOST_SHOWN || lane.lane === chosen);
  return (
    <>
      <div className="list-order">
        <Choice
          label="Order of the lanes"
          value={order}
          options={Object.entries(ORDERS).map(([value, { label }]) => ({ value, label }))}
          onChange={setOrder}
        />
        <p className="quiet">Profit a week, after a share of the services’ cost by TEU-miles.</p>
      </div>
      {found.length === 0 && <p className="quiet padded">No lane begins or ends there.</p>}
      <ol className="services lanes" aria-label="Lanes" ref={list}>
        {shown.map((lane) => (
          <li key={lane.lane} className={lane.lane === chosen ? 'open' : undefined}>
            <button
              type="button"
              aria-expanded={lane.lane === chosen}
              onClick={() => onChoose(lane.lane === chosen ? undefined : lane.lane)}
            >
              <span className="calls">{laneLabel(lane)}</span>
              <span className="figures">{usd(lane.weeklyProfitUsd)}</span>
              <span className="quiet">
                {number(lane.teuPerWeek)} TEU a week
                {lane.transitDays != null && ` · ${number(lane.transitDays, 1)} days`}
              </span>
              <span className="quiet figures">
                <Meter share={carriedShare(lane)} /> <span className="fill">{percent(carriedShare(lane))} carried</span>
              </span>
            </button>
            {lane.lane === chosen && <Paths design={design} cargo={cargo} lane={lane} />}
          </li>
        ))}
        {found.length > shown.length && (
          <li className="quiet padded">{count(found.length - shown.length, 'more lane')}: search for a terminal.</li>
        )}
      </ol>
    </>
  );
}

const carriedShare = (lane: LaneResult) =>
  lane.teuPerWeek > 0 ? Math.min(1, lane.carriedTeuPerWeek / lane.teuPerWeek) : 0;

function Paths({ design, cargo, lane }: { design: Design; cargo: LaneCargo; lane: LaneResult }) {
  const paths = pathsOf(cargo, lane.lane);
  return (
    <div className="legs">
      {paths.length > 0 && (
        <table aria-label="Paths of the lane">
          <thead>
            <tr>
              <th scope="col">Path</th>
              <th scope="col" className="figures">
                TEU
              </th>
              <th scope="col" className="figures">
                Days
              </th>
            </tr>
          </thead>
          <tbody>
            {paths.map((path, index) => (
              <tr key={index}>
                <td>
                  {path.terminals[0]}
                  {path.rides.map((ride, at) => (
                    <span key={at} title={path.services[at]}>
                      {' '}
                      <Badge colour={serviceColour(design, ride.service - 1)}>{ride.service}</Badge>{' '}
                      {path.terminals[at + 1]}
                    </span>
                  ))}
                </td>
                <td className="figures">{number(path.teuPerWeek)}</td>
                <td className="figures">{number(path.transitDays, 1)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p className="quiet">
        {lane.weeklyRevenueUsd > 0 && `${usd(lane.weeklyRevenueUsd)} of revenue a week. `}
        {leftTeu(lane) >= 0.5 && `${number(leftTeu(lane))} TEU stay ashore: ${lane.reason ?? 'no room'}.`}
      </p>
    </div>
  );
}
