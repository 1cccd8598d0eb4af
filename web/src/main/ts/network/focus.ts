// What a planner has chosen to look at in a network, and what the map then shows.
import { count, number, usd } from '../model/format';
import { type LaneCargo, laneLabel, pathsOf, stretchesOf, type Trace } from '../model/lanes';

/** A service and perhaps one of its legs, counted from 0; or a lane, counted from 1. */
export interface Focus {
  service?: number | undefined;
  leg?: number | undefined;
  lane?: number | undefined;
}

export function traceOf(cargo: LaneCargo, focus: Focus): Trace | undefined {
  const lane = cargo.lanes[(focus.lane ?? 0) - 1];
  if (lane) {
    const paths = pathsOf(cargo, lane.lane);
    const days = [Math.min, Math.max].map((end) => number(end(...paths.map((path) => path.transitDays)), 1));
    const changes = [...new Set(paths.flatMap((path) => path.terminals.slice(1, -1)))];
    const carried = `${number(lane.carriedTeuPerWeek)} TEU a week in ${[...new Set(days)].join(' to ')} days`;
    return {
      stretches: paths.flatMap((path) => stretchesOf(cargo, path)),
      terminals: [...lane.origin, ...lane.destination, ...changes],
      title: laneLabel(lane),
      note:
        paths.length === 0
          ? 'Not carried'
          : `${carried}, ${changes.length > 0 ? `with a change of ship at ${changes.join(' or ')}` : 'direct'}`,
    };
  }
  const { service = -1, leg: at = -1 } = focus;
  const sailed = cargo.services[service];
  const leg = sailed?.legs[at];
  if (!sailed || !leg) return undefined;
  const slot = (leg.slotUsd ?? 0) >= 0.5 ? `; one more slot would earn ${usd(leg.slotUsd ?? 0)}` : '';
  return {
    stretches: [{ service, leg: at }],
    terminals: [leg.from, leg.to],
    title: `${sailed.name}: ${leg.from} › ${leg.to}`,
    note: `${number(leg.loadTeu)} of ${number(sailed.capacityTeu)} TEU, from ${count(leg.onBoard.length, 'lane')}${slot}`,
  };
}
