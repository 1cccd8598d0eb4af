import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { NetworkMap } from '../map/NetworkMap';
import type { SeaMap } from '../model/chart';
import { callsOf } from '../model/lanes';
import type { Period, Plan } from '../model/plan';
import { Card, Choice, TerminalSearch } from '../ui/parts';
import { Breakdown } from './Breakdown';
import { CargoTables } from './CargoTables';
import { type Focus, traceOf } from './focus';
import { Headline } from './Headline';
import { Lanes } from './Lanes';
import { matches, Services } from './Services';

interface Props {
  plan: Plan;
  period: Period;
  chart: SeaMap | undefined;
  /** Stands in for the map until there is a chart. */
  placeholder?: ReactNode;
  focus: Focus;
  onFocus: (focus: Focus) => void;
}

const LISTS = [
  { value: 'services', label: 'Services' },
  { value: 'lanes', label: 'Lanes' },
];
const listOf = ({ lane, service }: Focus) =>
  lane !== undefined ? 'lanes' : service !== undefined ? 'services' : undefined;

/** One period's network: the same in the app and in a report. */
export function NetworkPanel({ plan, period, chart, placeholder, focus, onFocus }: Props) {
  const [search, setSearch] = useState('');
  const [hovered, setHovered] = useState<number>();
  const { design } = period;
  const { cargo } = design;
  const { service: chosen, leg, lane } = focus;
  const [list, setList] = useState('services');
  const listed = (cargo && listOf(focus)) ?? list;
  const trace = useMemo(
    () => (cargo ? traceOf(cargo, { service: chosen, leg, lane }) : undefined),
    [cargo, chosen, leg, lane],
  );
  // What lies below the map waits until the map has been drawn.
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), chart ? 50 : 500);
    return () => clearTimeout(timer);
  }, [chart]);
  const top = useRef<HTMLDivElement>(null);
  const look = (next: Focus) => {
    setList(listOf(next) ?? listed);
    setHovered(undefined);
    onFocus(next);
  };
  const single = [chosen, hovered].find((index) => index !== undefined && index in design.services);
  const found = search.trim()
    ? design.services.flatMap((service, index) => (matches(service, search, callsOf(design, service)) ? [index] : []))
    : undefined;
  return (
    <>
      <Headline plan={plan} period={period} />
      <div className="map-and-list" ref={top}>
        {chart ? (
          <NetworkMap
            chart={chart}
            design={design}
            picked={single === undefined ? found : [single]}
            trace={trace}
            onPick={(service, at) => look({ service, leg: at })}
          />
        ) : (
          <div className="map">{placeholder}</div>
        )}
        <Card
          title={
            cargo ? (
              <Choice
                label="List"
                value={listed}
                options={LISTS}
                onChange={(next) => {
                  setList(next);
                  onFocus({});
                }}
              />
            ) : (
              'Services'
            )
          }
          actions={<TerminalSearch value={search} onChange={setSearch} />}
        >
          {cargo && listed === 'lanes' ? (
            <Lanes
              design={design}
              cargo={cargo}
              search={search}
              chosen={lane}
              onChoose={(next) => look({ lane: next })}
            />
          ) : (
            <Services design={design} search={search} focus={focus} onFocus={look} onHover={setHovered} />
          )}
        </Card>
      </div>
      {settled && cargo && (
        <CargoTables
          design={design}
          cargo={cargo}
          onFocus={(next) => {
            setSearch('');
            look(next);
            top.current?.scrollIntoView({ block: 'nearest' });
          }}
        />
      )}
      {settled && <Breakdown period={period} notes={plan.notes} />}
    </>
  );
}
