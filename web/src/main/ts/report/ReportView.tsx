import { useChart, useDesk, useShownVersion } from '../shell/desk';
import { Pending, VersionNote, WithVersion } from '../shell/states';
import { PlanReport } from './PlanReport';

/** The version on one page, to print or to keep as a PDF. */
export function ReportView() {
  const { status } = useDesk();
  const chart = useChart(useShownVersion());
  return (
    <WithVersion>
      {(version) =>
        chart.data ? (
          <PlanReport
            name="Network plan"
            note={<VersionNote number={version.number} />}
            plan={version}
            chart={chart.data}
            today={status.planningDate}
            waiting={version.number === status.proposal}
          />
        ) : (
          <Pending loaded={chart} what="the map" />
        )
      }
    </WithVersion>
  );
}
