// The sea chart that designs are drawn on.
import type * as Api from '../api/schema';

export type { Place } from '../api/schema';
export type SeaPath = Omit<Api.SeaPath, 'points'> & { points: [longitude: number, latitude: number][] };
export type SeaMap = Omit<Api.SeaMap, 'paths'> & { paths: SeaPath[] };

export const pairKey = (from: string, to: string) => JSON.stringify([from, to]);

/** The ways between each pair of ports. One serves both directions unless the other is there too. */
export function pathsByPair(paths: SeaPath[]): Map<string, SeaPath[]> {
  const ways = new Map<string, SeaPath[]>();
  const back = paths.map((path) => ({ ...path, from: path.to, to: path.from, points: path.points.toReversed() }));
  for (const path of [...paths, ...back]) {
    const key = pairKey(path.from, path.to);
    const known = ways.get(key) ?? [];
    if (known.every((other) => other.via.toSorted().join() !== path.via.toSorted().join()))
      ways.set(key, [...known, path]);
  }
  return ways;
}
