import * as L from 'leaflet';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { SeaMap, SeaPath } from '../model/chart';
import { GREY, MANY_SERVICES, serviceColour, shipTypeColours } from '../model/colours';
import { callsOf, type Trace } from '../model/lanes';
import type { Design } from '../model/plan';
import { Empty, Legend } from '../ui/parts';
import { along, courses, element, landLayer, pin, portLabel, Room } from './layers';

interface Props {
  chart: SeaMap;
  design: Design;
  /** Paths for legs that the chart lacks. */
  morePaths?: SeaPath[];
  /** The services that stand out, by index; all of them if absent. */
  picked?: readonly number[] | undefined;
  /** Stands out in place of whole services. */
  trace?: Trace | undefined;
  /** The leg is given only in a network with lanes. */
  onPick?: (service: number | undefined, leg?: number) => void;
}

const NO_PATHS: SeaPath[] = [];

export function NetworkMap(props: Props) {
  return props.chart.extent ? (
    <DrawnMap {...props} />
  ) : (
    <div className="map">
      <Empty title="No map">Give the ports a latitude and longitude to see the services at sea.</Empty>
    </div>
  );
}

function DrawnMap({ chart, design, morePaths = NO_PATHS, picked, trace, onPick }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const pick = useRef(onPick);
  const [map, setMap] = useState<L.Map>();
  const [moves, setMoves] = useState(0);
  const lines = useMemo(() => courses(chart, morePaths, design.services), [chart, morePaths, design]);
  const pickedKey = picked?.join();

  useEffect(() => {
    pick.current = onPick;
  });

  useEffect(() => {
    if (!holder.current) return;
    const made = open(holder.current, chart);
    made.on('moveend', () => setMoves((count) => count + 1));
    made.on('click', () => pick.current?.(undefined));
    // A phone that is turned, or a page that is printed, shows every port again.
    let width = holder.current.clientWidth;
    const observer = new ResizeObserver(() => {
      made.invalidateSize();
      if (made.getSize().x !== width) showAll(made, chart);
      width = made.getSize().x;
    });
    observer.observe(holder.current);
    setMap(made);
    return () => {
      observer.disconnect();
      made.remove();
    };
  }, [chart]);

  useEffect(() => {
    // When the chart changes, this runs once more for the map that was just removed.
    if (!map?.getPane('mapPane')) return;
    const chosen = pickedKey === undefined ? undefined : new Set(pickedKey.split(',').filter(Boolean).map(Number));
    const layers = draw(map, chart, design, lines, chosen, trace, (service, leg) => pick.current?.(service, leg));
    const group = L.layerGroup(layers).addTo(map);
    return () => {
      group.remove();
    };
  }, [map, moves, chart, design, lines, pickedKey, trace]);

  return (
    <div className="map">
      <div ref={holder} role="application" aria-label="Map of the services. Arrow keys move it, plus and minus zoom." />
      {trace && (
        <p className="trace" role="status">
          <strong>{trace.title}</strong> {trace.note}
        </p>
      )}
      {design.services.length > MANY_SERVICES && <Legend items={shipTypeColours(design)} />}
    </div>
  );
}

function open(holder: HTMLElement, chart: SeaMap): L.Map {
  const map = L.map(holder, {
    attributionControl: false,
    zoomSnap: 0.05,
    zoomAnimation: false,
    maxZoom: 10,
    maxBoundsViscosity: 1,
    wheelPxPerZoomLevel: 90,
  });
  showAll(map, chart);
  L.control.attribution({ prefix: false }).addAttribution('Natural Earth · Eurostat · Leaflet').addTo(map);
  landLayer(chart).addTo(map);
  return map;
}

function showAll(map: L.Map, chart: SeaMap) {
  map.setMinZoom(0);
  map.fitBounds(L.latLngBounds(chart.ports.map((place) => [place.latitude, place.longitude])), {
    padding: [30, 24],
    animate: false,
  });
  if (chart.extent) {
    const extent = L.latLngBounds([chart.extent.south, chart.extent.west], [chart.extent.north, chart.extent.east]);
    map.setMinZoom(Math.min(map.getZoom(), map.getBoundsZoom(extent, true)));
    map.setMaxBounds(extent);
  }
}

function draw(
  map: L.Map,
  chart: SeaMap,
  design: Design,
  lines: L.LatLng[][][],
  chosen: Set<number> | undefined,
  trace: Trace | undefined,
  pick: (service: number, leg?: number) => void,
): L.Layer[] {
  const stands = (index: number, leg: number) =>
    trace ? trace.stretches.some((each) => each.service === index && each.leg === leg) : (chosen?.has(index) ?? true);
  const parts = (lit: boolean) =>
    design.services
      .map((service, index) => {
        const drawn = (lines[index] ?? [])
          .map((line, leg) => ({ line, leg }))
          .filter(({ line, leg }) => line.length > 0 && stands(index, leg) === lit);
        return {
          service,
          index,
          drawn,
          legs: drawn.map(({ line }) => line),
          colour: serviceColour(design, index),
          lit,
        };
      })
      .filter(({ service, index }) => service.legs.some((_, leg) => stands(index, leg) === lit));
  const lit = parts(true);
  const crowded = lit.length > MANY_SERVICES;
  const layers: L.Layer[] = [...parts(false), ...lit].flatMap(({ service, index, drawn, legs, colour, lit: isLit }) => {
    const course = (points: L.LatLng[][], calls: (string | undefined)[], leg?: number) =>
      L.polyline(points, {
        className: 'course',
        bubblingMouseEvents: false,
        smoothFactor: 0.3,
        color: isLit ? colour : GREY,
        weight: !isLit || crowded ? 1.1 : trace || lit.length === 1 ? 3.2 : 2.2,
        opacity: !isLit ? (design.services.length > MANY_SERVICES ? 0.16 : 0.35) : crowded ? 0.5 : 0.9,
      })
        .bindTooltip(element('', `${index + 1} · ${calls.join(' › ')}`), { sticky: true })
        .on('click', () => pick(index, leg));
    return design.cargo
      ? drawn.map(({ line, leg }) => course([line], [service.legs[leg]?.from, service.legs[leg]?.to], leg))
      : course(legs, service.calls);
  });

  const room = new Room();
  const passed = lit.flatMap(({ service, index }) =>
    service.legs.flatMap((leg, at) => (stands(index, at) ? [leg.from, leg.to] : [])),
  );
  const bold = design.cargo ? (trace?.terminals ?? []) : design.services.map((service) => service.hub);
  layers.push(...ports(map, room, chart, design, new Set(passed), bold, crowded));
  for (const { index, legs, colour } of lit) {
    const marks = (share: number) => legs.flatMap((leg) => along(map, leg, share) ?? []);
    const free = (size: number) => (mark: { at: L.LatLng }) =>
      room.claim(map.project(mark.at).subtract([size / 2, size / 2]), size, size);
    // A number goes where its service is alone: late on the way out, or else early on the way home.
    const spot = crowded
      ? undefined
      : [0.8, 0.65, 0.5, 0.3, 0.9]
          .flatMap((share) => marks(share).slice(0, Math.max(1, legs.length - 1)))
          .find(free(22));
    if (spot) {
      const badge = element('badge', String(index + 1));
      badge.style.backgroundColor = colour;
      layers.push(pin(spot.at, badge, 1000));
    }
    const arrows = marks(0.35 + 0.3 * ((index * 0.618) % 1)).filter((mark) => mark.pixels > 36);
    for (const mark of (crowded ? marks(0.85).slice(0, 1) : arrows).filter(free(9))) {
      const arrow = element(crowded ? 'arrow small' : 'arrow');
      Object.assign(arrow.style, { backgroundColor: colour, transform: `rotate(${mark.heading}deg)` });
      layers.push(pin(mark.at, arrow));
    }
  }
  return layers;
}

function ports(
  map: L.Map,
  room: Room,
  chart: SeaMap,
  design: Design,
  litTerminals: Set<string>,
  bold: string[],
  crowded: boolean,
): L.Layer[] {
  const portsOf = (terminals: Iterable<string>) => new Set([...terminals].map((terminal) => chart.terminals[terminal]));
  const hubs = portsOf(bold);
  const called = portsOf(design.services.flatMap((service) => callsOf(design, service)));
  const lit = portsOf(litTerminals);
  const places = chart.ports
    .filter((place) => hubs.has(place.port) || called.has(place.port))
    .map((place) => ({
      name: place.port,
      at: L.latLng(place.latitude, place.longitude),
      hub: hubs.has(place.port),
      lit: lit.has(place.port),
    }))
    .sort((a, b) => Number(b.hub) - Number(a.hub));
  const inView = places.filter((place) => map.getBounds().contains(place.at)).length;
  const labels = places.filter((place) => place.hub || (place.lit && (!crowded || inView < 70)));
  labels.forEach((place) => room.claim(map.project(place.at).subtract([4, 4]), 8, 8));
  return [
    ...places.toReversed().map(({ name, at, hub, lit: isLit }) =>
      L.circleMarker(at, {
        radius: hub ? 7 : isLit && !crowded ? 4 : 2.4,
        color: hub ? '#fff' : isLit ? '#16293a' : GREY,
        weight: hub ? 2 : crowded || !isLit ? 1 : 1.5,
        fillColor: hub ? '#16293a' : '#fff',
        fillOpacity: 1,
      }).bindTooltip(element('', hub && !design.cargo ? `${name} (hub)` : name)),
    ),
    ...labels.flatMap((place) => portLabel(map, room, place.at, place.name, place.hub) ?? []),
  ];
}
