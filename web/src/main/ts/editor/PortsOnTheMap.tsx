import { PortMap } from '../map/PortMap';
import { useDesk } from '../shell/desk';
import { text, type Cell } from './tables';
import type { Editing } from './useDraft';

function degrees(cell: Cell): number | null {
  const value = Number(text(cell).replace(',', '.'));
  return text(cell).trim() !== '' && Number.isFinite(value) ? value : null;
}

/** The table of ports as it is being edited. Moving a pin fills in the port's position. */
export function PortsOnTheMap({ editing }: { editing: Editing }) {
  const { mayPlan } = useDesk();
  const rows = editing.tables.ports ?? [];
  const place = (port: string, latitude: number, longitude: number) =>
    editing.edit(
      'ports',
      rows.map((row) => (text(row.port).trim() === port ? { ...row, latitude, longitude } : row)),
    );
  return (
    <PortMap
      ports={rows.map((row) => ({
        port: text(row.port),
        unlocode: text(row.unlocode),
        country: text(row.country),
        latitude: degrees(row.latitude),
        longitude: degrees(row.longitude),
      }))}
      onPlace={mayPlan ? place : undefined}
    />
  );
}
