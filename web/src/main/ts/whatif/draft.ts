// A network that a planner is changing by hand.
import type { SeaMap } from '../model/chart';
import { outline, type Design, type Rotation } from '../model/plan';

export interface Draft extends Rotation {
  /** Empty with lanes, where the calls are the whole rotation. */
  hub: string;
  locked: boolean;
  lockable: boolean;
  /** The number of ships, and the outline that it holds for: a changed service gets as many as it needs. */
  fleet?: { ships: number; outline: string } | undefined;
}

/** Which call of which service, both counted from 0. */
export interface Spot {
  service: number;
  call: number;
}

/** A lock names no hub, so it cannot hold a second hub that the design chose and the settings do not name. */
export function draftOf(design: Design, locked: Rotation[], secondHub: string | undefined): Draft[] {
  const locks = new Set(locked.map(outline));
  const chosenHub = design.services.find((service) => service.shuttle && service.calls[0] !== secondHub)?.calls[0];
  return design.services.map((service) => ({
    hub: service.hub,
    shipType: service.shipType,
    calls: service.calls,
    shares: service.shares ?? null,
    // A shuttle's cargo follows the other services.
    fleet: service.shuttle ? undefined : { ships: service.ships, outline: outline(service) },
    locked: locks.has(outline(service)),
    lockable: ![service.hub, service.calls[0]].includes(chosenHub),
  }));
}

export const shipsOf = (draft: Draft) => (draft.fleet?.outline === outline(draft) ? draft.fleet.ships : null);

export const withShips = (draft: Draft, ships: number): Draft => ({
  ...draft,
  fleet: ships > 0 ? { ships, outline: outline(draft) } : undefined,
});

export const rotationOf = (draft: Draft) => ({
  hub: draft.hub,
  shipType: draft.shipType,
  calls: draft.calls,
  shares: draft.shares ?? null,
  ships: shipsOf(draft),
});

const WHOLE = { importShare: 1, exportShare: 1 };

/** Moves a call to a spot counted without it. A service past the last is a new one; a service left empty goes. */
export function moved(drafts: Draft[], from: Spot, to: Spot): Draft[] {
  const source = drafts[from.service];
  const terminal = source?.calls[from.call];
  if (!source || terminal === undefined) return drafts;
  const share = source.shares?.[from.call];
  const without = drafts.with(from.service, {
    ...source,
    calls: source.calls.toSpliced(from.call, 1),
    shares: source.shares?.toSpliced(from.call, 1) ?? null,
  });
  // Without a hub, a new service needs a second call.
  const partner = source.hub ? [] : source.calls.filter((call) => call !== terminal).slice(0, 1);
  const target = without[to.service] ?? { ...source, calls: partner, shares: null, locked: false };
  const shares =
    (share ?? target.shares)
      ? (target.shares ?? target.calls.map(() => WHOLE)).toSpliced(to.call, 0, share ?? WHOLE)
      : null;
  return without
    .toSpliced(to.service, 1, { ...target, calls: target.calls.toSpliced(to.call, 0, terminal), shares })
    .filter(sails);
}

const sails = (draft: Draft) => draft.calls.length > (draft.hub ? 0 : 1);

/** With lanes a call may be dropped, as cargo can be declined or go another way. */
export const dropped = (drafts: Draft[], spot: Spot): Draft[] =>
  drafts
    .map((draft, index) => (index === spot.service ? { ...draft, calls: draft.calls.toSpliced(spot.call, 1) } : draft))
    .filter(sails);

export const reversed = (draft: Draft): Draft => ({
  ...draft,
  calls: draft.calls.toReversed(),
  shares: draft.shares?.toReversed() ?? null,
});

/** Where in a rotation a terminal makes the least detour, as the crow flies. */
export function leastDetour(chart: SeaMap | undefined, hub: string, calls: string[], terminal: string): number {
  if (!hub && calls[0]) return 1 + leastDetour(chart, calls[0], calls.slice(1), terminal);
  const place = (name: string) => chart?.ports.find((each) => each.port === chart.terminals[name]);
  const apart = (from: string, to: string) => {
    const [a, b] = [place(from), place(to)];
    return a && b
      ? Math.hypot(
          a.latitude - b.latitude,
          (a.longitude - b.longitude) * Math.cos(((a.latitude + b.latitude) * Math.PI) / 360),
        )
      : 0;
  };
  const detours = [hub, ...calls].map(
    (before, index) =>
      apart(before, terminal) + apart(terminal, calls[index] ?? hub) - apart(before, calls[index] ?? hub),
  );
  return detours.indexOf(Math.min(...detours));
}
