// Where the cargo of a case with lanes goes.
import type { Design, LaneCargo, LaneResult, PathResult, Service } from '../api/schema';

export type { LaneCargo, LaneResult, PathResult };

/** A leg of a service, both counted from 0. */
export interface Stretch {
  service: number;
  leg: number;
}

/** Legs that stand out on the map, the terminals at which their cargo is handled, and a few words on them. */
export interface Trace {
  stretches: Stretch[];
  terminals: string[];
  title: string;
  note: string;
}

/** A service's calls as a planner says them. With lanes there is no hub, so the first call is one of them. */
export const callsOf = (design: Design, service: Service) =>
  design.cargo && service.hub ? [service.hub, ...service.calls] : service.calls;

/** The design with `callsOf` as each service's calls, which is how locks and drafts are written. */
export const withWholeRotations = (design: Design): Design =>
  design.cargo
    ? {
        ...design,
        services: design.services.map((service) => ({ ...service, hub: '', calls: callsOf(design, service) })),
      }
    : design;

export const laneLabel = (lane: Pick<LaneResult, 'origin' | 'destination'>) =>
  `${lane.origin.join(' + ')} to ${lane.destination.join(' + ')}`;

/** The name of a terminal, or of the lane that has this key. */
export function seriesName(design: Design, key: string): string {
  const lane = design.cargo?.lanes.find((each) => each.key === key);
  return lane ? laneLabel(lane) : key;
}

export const leftTeu = (lane: LaneResult) => lane.declinedTeuPerWeek + lane.overflowTeuPerWeek;

/** The largest first. Lanes count from 1. */
export const pathsOf = (cargo: LaneCargo, lane: number) =>
  cargo.paths.filter((path) => path.lane === lane).sort((a, b) => b.teuPerWeek - a.teuPerWeek);

export const stretchesOf = (cargo: LaneCargo, path: PathResult): Stretch[] =>
  path.rides.flatMap(({ service, fromCall, toCall }) => {
    const calls = cargo.services[service - 1]?.rotation.length ?? 1;
    return Array.from({ length: (toCall - fromCall + calls) % calls }, (_, step) => ({
      service: service - 1,
      leg: (fromCall - 1 + step) % calls,
    }));
  });
