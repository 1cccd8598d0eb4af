// What is drawn on the map. Leaflet reads a string as HTML, so every name goes in through `element`.
import * as L from 'leaflet';
import { pairKey, pathsByPair, type SeaMap, type SeaPath } from '../model/chart';
import type { Service } from '../model/plan';

export function element(className: string, text = ''): HTMLElement {
  const made = document.createElement('span');
  made.className = className;
  made.textContent = text;
  return made;
}

export function pin(at: L.LatLngExpression, content: HTMLElement, zIndexOffset = 0): L.Marker {
  return L.marker(at, {
    icon: L.divIcon({ html: content, className: 'pin', iconSize: [0, 0] }),
    interactive: false,
    keyboard: false,
    zIndexOffset,
  });
}

export function landLayer(chart: SeaMap): L.Layer {
  const rings = chart.land.map((ring) =>
    Array.from({ length: ring.length / 2 }, (_, i) => L.latLng(ring[2 * i + 1] ?? 0, ring[2 * i] ?? 0)),
  );
  return L.polygon(rings, {
    renderer: L.canvas({ pane: 'tilePane', padding: 0.1 }),
    color: '#c3c6bf',
    weight: 0.7,
    fillColor: '#f6f4ee',
    fillOpacity: 1,
    smoothFactor: 0.4,
    interactive: false,
  });
}

/** Each service's legs as lines. A leg inside one port, or with no sea path, has an empty one. */
export function courses(chart: SeaMap, morePaths: SeaPath[], services: Service[]): L.LatLng[][][] {
  const paths = pathsByPair([...chart.paths, ...morePaths]);
  const longitudes = new Map(chart.ports.map((place) => [place.port, place.longitude]));
  return services.map((service) =>
    service.legs.map((leg) => {
      const from = chart.terminals[leg.from] ?? '';
      const off = (path: SeaPath) => Math.abs(path.nauticalMiles - leg.nauticalMiles);
      const points = paths
        .get(pairKey(from, chart.terminals[leg.to] ?? ''))
        ?.toSorted((a, b) => off(a) - off(b))[0]?.points;
      if (!points?.[0]) return [];
      const turns = Math.round(((longitudes.get(from) ?? 0) - points[0][0]) / 360);
      return points.map(([longitude, latitude]) => L.latLng(latitude, longitude + 360 * turns));
    }),
  );
}

/** The place a share of the way along a line, the heading there in degrees from east, and the line's length in pixels. */
export function along(map: L.Map, line: L.LatLng[], share: number) {
  const points = line.map((point) => map.project(point));
  const steps = points.slice(1).map((to, i) => ({ from: points[i] ?? to, to }));
  const pixels = steps.reduce((total, step) => total + step.from.distanceTo(step.to), 0);
  let left = share * pixels;
  for (const { from, to } of steps) {
    const length = from.distanceTo(to);
    if (left <= length && length > 0) {
      const step = to.subtract(from);
      return {
        at: map.unproject(from.add(step.multiplyBy(left / length))),
        heading: (Math.atan2(step.y, step.x) * 180) / Math.PI,
        pixels,
      };
    }
    left -= length;
  }
  return undefined;
}

/** Keeps labels from covering each other: the first to claim a piece of the screen has it. */
export class Room {
  private readonly taken: L.Bounds[] = [];

  claim(corner: L.Point, width: number, height: number): boolean {
    const box = L.bounds(corner, corner.add([width, height]));
    const free = !this.taken.some((other) => other.overlaps(box));
    if (free) this.taken.push(box);
    return free;
  }
}

const ruler = document.createElement('canvas').getContext('2d');

/** In the font that network.css gives a port's name. */
function widthOf(name: string, hub: boolean): number {
  if (!ruler) return 8 * name.length;
  ruler.font = `${hub ? '700 13px' : '500 11.5px'} Inter, system-ui, sans-serif`;
  return Math.ceil(ruler.measureText(name).width);
}

export function portLabel(map: L.Map, room: Room, at: L.LatLng, name: string, hub: boolean): L.Marker | undefined {
  const width = widthOf(name, hub);
  const sides = [
    L.point(9, -8),
    L.point(-9 - width, -8),
    L.point(-width / 2, -22),
    L.point(-width / 2, 7),
    L.point(0, -22),
    L.point(-width, -22),
    L.point(0, 7),
    L.point(-width, 7),
  ];
  const view = map.getPixelBounds();
  const side = sides.find((offset) => {
    const corner = map.project(at).add(offset);
    return view.contains(L.bounds(corner, corner.add([width, 15]))) && room.claim(corner, width, 15);
  });
  if (!side) return undefined;
  const label = element(hub ? 'port-name hub' : 'port-name', name);
  Object.assign(label.style, {
    left: `${side.x}px`,
    top: `${side.y}px`,
    width: `${width}px`,
    textAlign: side.y !== -8 ? 'center' : side.x > 0 ? 'left' : 'right',
  });
  return pin(at, label, 500);
}
