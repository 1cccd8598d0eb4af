import * as L from 'leaflet';
import { useEffect, useRef, useState } from 'react';
import { asProblem, send, type Problem } from '../api/client';
import type { PortPlacement, PortToPlace } from '../api/schema';
import type { SeaMap } from '../model/chart';
import { sentence } from '../editor/useFindings';
import { Empty, Notice } from '../ui/parts';
import { element, landLayer, portLabel, Room } from './layers';

const PAUSE_MS = 500;

interface Props {
  ports: PortToPlace[];
  /** Absent where the ports can only be looked at. */
  onPlace?: ((port: string, latitude: number, longitude: number) => void) | undefined;
  /** Whether to list what is doubtful, where nothing else does. */
  withDoubts?: boolean;
}

/** Where feedernet takes each port to be. A pin is dragged to mend that, and a port that is not found is set by a click. */
export function PortMap({ ports, onPlace, withDoubts }: Props) {
  const { placement, problem } = usePlacement(ports);
  const [wanted, setWanted] = useState<string>();
  const unplaced = placement?.unplaced ?? [];
  const placing = unplaced.find((port) => port === wanted);
  const chart = placement?.map as SeaMap | undefined;
  return (
    <div className="stacked">
      <div className={placing ? 'map port-map placing' : 'map port-map'}>
        {chart?.extent ? (
          <Pins chart={chart} placing={placing} onPlace={onPlace} />
        ) : (
          <Empty title="No port is placed yet">{problem?.message ?? 'Ports appear here as you name them.'}</Empty>
        )}
      </div>
      {onPlace && chart?.extent && (
        <p className="quiet" role="status">
          {placing ? `Click where ${placing} lies.` : 'Check each pin, and drag one that is in the wrong place.'}
        </p>
      )}
      {unplaced.map((port) => (
        <Notice key={port} tone="attention">
          {port} is not on the map.{' '}
          {onPlace && chart?.extent && (
            <button type="button" className="plain-link" onClick={() => setWanted(port)}>
              Place {port}
            </button>
          )}
        </Notice>
      ))}
      {withDoubts &&
        placement?.doubts.map((doubt) => (
          <Notice key={doubt} tone="attention">
            {sentence(doubt.replace(/; (to be sure, )?give its .*/, ''))}
          </Notice>
        ))}
    </div>
  );
}

function usePlacement(ports: PortToPlace[]) {
  const asked = JSON.stringify(ports.filter(({ port }) => port?.trim()));
  const [state, setState] = useState<{ placement?: PortPlacement; problem?: Problem }>({});
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(() => {
      send<PortPlacement>('POST', '/port-map', { ports: JSON.parse(asked) as unknown }).then(
        (placement) => wanted && setState({ placement }),
        (failure: unknown) => wanted && setState({ problem: asProblem(failure) }),
      );
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [asked]);
  return state;
}

function Pins({ chart, placing, onPlace }: { chart: SeaMap; placing: string | undefined; onPlace: Props['onPlace'] }) {
  const holder = useRef<HTMLDivElement>(null);
  const latest = useRef({ placing, onPlace });
  const fitted = useRef('');
  const [map, setMap] = useState<L.Map>();
  const movable = onPlace !== undefined;
  useEffect(() => {
    latest.current = { placing, onPlace };
  });

  useEffect(() => {
    if (!holder.current) return;
    const made = L.map(holder.current, {
      attributionControl: false,
      zoomSnap: 0.05,
      zoomAnimation: false,
      maxZoom: 11,
    });
    L.control.attribution({ prefix: false }).addAttribution('Natural Earth · Leaflet').addTo(made);
    const observer = new ResizeObserver(() => made.invalidateSize());
    observer.observe(holder.current);
    setMap(made);
    return () => {
      observer.disconnect();
      made.remove();
    };
  }, []);

  useEffect(() => {
    if (!map) return;
    const place = (port: string | undefined, at: L.LatLng) => {
      const { lat, lng } = at.wrap();
      if (port !== undefined) latest.current.onPlace?.(port, Number(lat.toFixed(3)), Number(lng.toFixed(3)));
    };
    const spots = chart.ports.map(({ port, latitude, longitude }) => ({ port, at: L.latLng(latitude, longitude) }));
    // Dragging a pin leaves the view as the planner has set it.
    const names = spots.map(({ port }) => port).join();
    if (names !== fitted.current)
      map.fitBounds(L.latLngBounds(spots.map(({ at }) => at)), { padding: [40, 30], maxZoom: 7, animate: false });
    fitted.current = names;
    const pins = spots.map(({ port, at }) => {
      const icon = L.divIcon({ html: element(''), className: 'port-pin', iconSize: [14, 14] });
      const marker = L.marker(at, { icon, title: port, draggable: movable, keyboard: false });
      return marker.on('dragend', () => place(port, marker.getLatLng()));
    });
    const labels = L.layerGroup();
    const drawn = L.layerGroup([landLayer(chart), ...pins, labels]).addTo(map);
    const label = () => {
      const room = new Room();
      labels.clearLayers();
      spots.forEach(({ port, at }) => portLabel(map, room, at, port, false)?.addTo(labels));
    };
    const click = ({ latlng }: L.LeafletMouseEvent) => place(latest.current.placing, latlng);
    label();
    map.on('moveend', label).on('click', click);
    return () => {
      map.off('moveend', label).off('click', click);
      drawn.remove();
    };
  }, [map, chart, movable]);

  return (
    <div ref={holder} role="application" aria-label="Map of the ports. Arrow keys move it, plus and minus zoom." />
  );
}
