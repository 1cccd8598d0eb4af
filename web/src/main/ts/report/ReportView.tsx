import { useChart, useDesk, useShownVersion } from '../shell/desk';
import { Pending, VersionNote, WithVersion } from '../shell/states';
import { useTimetable } from '../timetable/TimetableView';
import { PlanReport } from './PlanReport';

/** The version on one page, to print or to keep as a PDF. */
export function ReportView() {
  const { status } = useDesk();
  const chart = useChart(useShownVersion());
  const dated = useTimetable(useShownVersion());
  return (
    <WithVersion>
      {(version) =>
        chart.data && dated.data ? (
          <PlanReport
            name="Network plan"
            note={<VersionNote number={version.number} />}
            plan={version}
            chart={chart.data}
            voyages={dated.data.voyages}
            today={status.planningDate}
            waiting={version.number === status.proposal}
          />
        ) : (
          <Pending loaded={chart.data ? dated : chart} what={chart.data ? 'the voyages' : 'the map'} />
        )
      }
    </WithVersion>
  );
}
