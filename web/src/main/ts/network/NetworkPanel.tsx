import { useState, type ReactNode } from 'react';
import { NetworkMap } from '../map/NetworkMap';
import type { SeaMap } from '../model/chart';
import type { Period, Plan } from '../model/plan';
import { Card, TerminalSearch } from '../ui/parts';
import { Breakdown } from './Breakdown';
import { Headline } from './Headline';
import { matches, Services } from './Services';

interface Props {
  plan: Plan;
  period: Period;
  chart: SeaMap | undefined;
  /** Stands in for the map until there is a chart. */
  placeholder?: ReactNode;
  chosen: number | undefined;
  onChoose: (service: number | undefined) => void;
}

/** One period's network: the same in the app and in a report. */
export function NetworkPanel({ plan, period, chart, placeholder, chosen, onChoose }: Props) {
  const [search, setSearch] = useState('');
  const [hovered, setHovered] = useState<number>();
  const { design } = period;
  const single = [chosen, hovered].find((index) => index !== undefined && index in design.services);
  const found = search.trim()
    ? design.services.flatMap((service, index) => (matches(service, search) ? [index] : []))
    : undefined;
  return (
    <>
      <Headline plan={plan} period={period} />
      <div className="map-and-list">
        {chart ? (
          <NetworkMap
            chart={chart}
            design={design}
            picked={single === undefined ? found : [single]}
            onPick={onChoose}
          />
        ) : (
          <div className="map">{placeholder}</div>
        )}
        <Card title="Services" actions={<TerminalSearch value={search} onChange={setSearch} />}>
          <Services design={design} search={search} chosen={chosen} onChoose={onChoose} onHover={setHovered} />
        </Card>
      </div>
      <Breakdown period={period} notes={plan.notes} />
    </>
  );
}
