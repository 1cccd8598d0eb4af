// The sea chart that designs are drawn on.

export interface Place {
  port: string;
  longitude: number;
  latitude: number;
}
export interface SeaPath {
  from: string;
  to: string;
  points: [longitude: number, latitude: number][];
}

export interface SeaMap {
  ports: Place[];
  terminals: Record<string, string>;
  paths: SeaPath[];
  extent: { west: number; south: number; east: number; north: number } | null;
  land: number[][];
}

export const pairKey = (from: string, to: string) => JSON.stringify([from, to]);

/** Paths by pair of ports. One serves both directions unless the other is there too. */
export function pathsByPair(paths: SeaPath[]): Map<string, SeaPath['points']> {
  return new Map([
    ...paths.map((path) => [pairKey(path.to, path.from), path.points.toReversed()] as const),
    ...paths.map((path) => [pairKey(path.from, path.to), path.points] as const),
  ]);
}
