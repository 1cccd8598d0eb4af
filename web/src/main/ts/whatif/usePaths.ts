import { useEffect, useRef, useState } from 'react';
import { get } from '../api/client';
import { pairKey, pathsByPair, type SeaMap, type SeaPath } from '../model/chart';
import type { Design } from '../model/plan';

const AT_ONCE = 4;

const passages = (via: string[]) => via.toSorted().join('+') || 'none';

/** The sea paths of a design's legs that a chart lacks. A leg whose path cannot be had is left undrawn. */
export function useMissingPaths(base: string, chart: SeaMap | undefined, design: Design): SeaPath[] {
  const [paths, setPaths] = useState<SeaPath[]>([]);
  const asked = useRef(new Set<string>());
  useEffect(() => {
    if (!chart) return;
    const charted = pathsByPair(chart.paths);
    const placed = new Set(chart.ports.map((place) => place.port));
    const wanted = design.services
      .flatMap((service) => service.legs)
      .flatMap((leg) => {
        const [from = '', to = ''] = [chart.terminals[leg.from], chart.terminals[leg.to]];
        const known = charted.get(pairKey(from, to))?.some((path) => passages(path.via) === passages(leg.via));
        const query = new URLSearchParams({ from, to, via: passages(leg.via) }).toString();
        if (from === to || !placed.has(from) || !placed.has(to) || known || asked.current.has(query)) return [];
        asked.current.add(query);
        return [query];
      });
    const found: SeaPath[] = [];
    const fetchEach = async () => {
      for (let query = wanted.pop(); query !== undefined; query = wanted.pop()) {
        await get<SeaPath>(`${base}/map/path?${query}`).then(
          (path) => found.push(path),
          () => undefined,
        );
      }
    };
    void Promise.all(Array.from({ length: AT_ONCE }, fetchEach)).then(
      () => found.length > 0 && setPaths((old) => [...old, ...found]),
    );
  }, [base, chart, design]);
  return paths;
}
