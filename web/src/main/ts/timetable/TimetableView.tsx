import type { Version } from '../api/types';
import { PeriodSwitch } from '../network/PeriodSwitch';
import { useDesk, useSelection } from '../shell/desk';
import { VersionNote, WithVersion } from '../shell/states';
import { Heading } from '../ui/parts';
import { Timetable } from './Timetable';

export const TimetableView = () => <WithVersion>{(version) => <Page version={version} />}</WithVersion>;

function Page({ version }: { version: Version }) {
  const { status } = useDesk();
  const { period, choosePeriod, service, chooseService } = useSelection(version);
  if (!period) return null;
  return (
    <>
      <Heading title="Timetable" note={<VersionNote number={version.number} />}>
        <PeriodSwitch plan={version} period={period} onChange={choosePeriod} />
      </Heading>
      <Timetable
        key={period.start}
        period={period}
        today={status.planningDate}
        chosen={service}
        onChoose={chooseService}
      />
    </>
  );
}
