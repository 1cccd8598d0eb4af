import type { Loaded } from '../api/hooks';
import type { Version } from '../api/types';
import { WarningsNote } from '../data/CaseWarnings';
import type { SeaMap } from '../model/chart';
import { useChart, useDesk, useSelection, useShownVersion } from '../shell/desk';
import { link, useRoute } from '../shell/route';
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
  const { period, choosePeriod, service } = useSelection(version);
  const route = useRoute();
  const leg = route.numbered('leg');
  const counted = (index: number | undefined) => (index === undefined ? undefined : index + 1);
  if (!period) return null;
  return (
    <>
      <Heading title="Network" note={<VersionNote number={version.number} />}>
        <PeriodSwitch plan={version} period={period} onChange={choosePeriod} />
        <a className="button" href={link(status.id, 'report', { version: version.number })}>
          Report
        </a>
      </Heading>
      {/* Checking the case keeps the server as busy as plotting does, so it comes second. */}
      {(chart.data ?? chart.problem) && <WarningsNote />}
      <NetworkPanel
        plan={version}
        period={period}
        chart={chart.data}
        placeholder={<Pending loaded={chart} what="the map" />}
        focus={{ service, leg: leg === undefined ? undefined : leg - 1, lane: route.numbered('lane') }}
        onFocus={(next) => route.set({ service: counted(next.service), leg: counted(next.leg), lane: next.lane })}
      />
    </>
  );
}
