// The sea chart that designs are drawn on.
import type * as Api from '../api/schema';

export type { Place } from '../api/schema';
export type SeaPath = Omit<Api.SeaPath, 'points'> & { points: [longitude: number, latitude: number][] };
export type SeaMap = Omit<Api.SeaMap, 'paths'> & { paths: SeaPath[] };

export const pairKey = (from: string, to: string) => JSON.stringify([from, to]);

/** Paths by pair of ports. One serves both directions unless the other is there too. */
export function pathsByPair(paths: SeaPath[]): Map<string, SeaPath['points']> {
  return new Map([
    ...paths.map((path) => [pairKey(path.to, path.from), path.points.toReversed()] as const),
    ...paths.map((path) => [pairKey(path.from, path.to), path.points] as const),
  ]);
}
