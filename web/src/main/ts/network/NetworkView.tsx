import type { Loaded } from '../api/hooks';
import type { Version } from '../api/types';
import { WarningsNote } from '../data/CaseWarnings';
import type { SeaMap } from '../model/chart';
import { useChart, useDesk, useSelection, useShownVersion } from '../shell/desk';
import { link } from '../shell/route';
import { Pending, VersionNote, WithVersion } from '../shell/states';
import { Heading } from '../ui/parts';
import { NetworkPanel } from './NetworkPanel';
import { PeriodSwitch } from './PeriodSwitch';

export function NetworkView() {
  // Asked for here, the chart loads beside the version and not after it.
  const chart = useChart(useShownVersion());
  return <WithVersion>{(version) => <Network version={version} chart={chart} />}</WithVersion>;
}

function Network({ version, chart }: { version: Version; chart: Loaded<SeaMap> }) {
  const { status } = useDesk();
  const { period, choosePeriod, service, chooseService } = useSelection(version);
  if (!period) return null;
  return (
    <>
      <Heading title="Network" note={<VersionNote number={version.number} />}>
        <PeriodSwitch plan={version} period={period} onChange={choosePeriod} />
        <a className="button" href={link(status.id, 'report', { version: version.number })}>
          Report
        </a>
      </Heading>
      <WarningsNote />
      <NetworkPanel
        plan={version}
        period={period}
        chart={chart.data}
        placeholder={<Pending loaded={chart} what="the map" />}
        chosen={service}
        onChoose={chooseService}
      />
    </>
  );
}
