import { download } from '../api/client';
import { getOnce, useAction, useLoaded } from '../api/hooks';
import type { Timetable as Dated } from '../api/schema';
import type { Version } from '../api/types';
import { PeriodSwitch } from '../network/PeriodSwitch';
import { useDesk, useSelection } from '../shell/desk';
import { Pending, Refusal, VersionNote, WithVersion } from '../shell/states';
import { Heading } from '../ui/parts';
import { ProForma } from './ProForma';
import { Timetable } from './Timetable';

export const TimetableView = () => <WithVersion>{(version) => <Page version={version} />}</WithVersion>;

/** A version's dated voyages, all or those of the period with that start. */
export function useTimetable(version: number | null, period?: string) {
  const { base, status } = useDesk();
  return useLoaded<Dated>(
    version === null ? null : `${base}/versions/${version}/timetable${period ? `?period=${period}` : ''}`,
    String(status.revision),
    getOnce,
  );
}

function Page({ version }: { version: Version }) {
  const { base, status } = useDesk();
  const { period, choosePeriod, service, chooseService } = useSelection(version);
  const dated = useTimetable(period ? version.number : null, period?.start);
  const { problem, run } = useAction();
  if (!period) return null;
  return (
    <>
      <Heading title="Timetable" note={<VersionNote number={version.number} />}>
        <PeriodSwitch plan={version} period={period} onChange={choosePeriod} />
        {version.number === status.versionInForce && (
          <button
            type="button"
            className="button"
            onClick={() => run(() => download(`${base}/calendar.ics`, 'schedule.ics'))}
          >
            Calendar
          </button>
        )}
        <button type="button" className="button" onClick={() => print()}>
          Print pro forma
        </button>
      </Heading>
      <Refusal problem={problem} />
      <div className="screen-only">
        {dated.data ? (
          <Timetable
            key={period.start}
            period={period}
            voyages={dated.data.voyages}
            today={status.planningDate}
            chosen={service}
            onChoose={chooseService}
          />
        ) : (
          <Pending loaded={dated} what="the voyages" />
        )}
      </div>
      <ProForma design={period.design} />
    </>
  );
}
