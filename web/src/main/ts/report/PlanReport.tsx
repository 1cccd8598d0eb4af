import { useState, type ReactNode } from 'react';
import type { TimetableVoyage } from '../api/schema';
import { decisionColumns } from '../fleet/decisionColumns';
import { FleetChart } from '../fleet/FleetChart';
import { ExpiringCharters, ShipsChart } from '../fleet/ShipsChart';
import type { SeaMap } from '../model/chart';
import { count, day } from '../model/format';
import { periodOn, sum, type Plan } from '../model/plan';
import type { Focus } from '../network/focus';
import { NetworkPanel } from '../network/NetworkPanel';
import { PeriodSwitch } from '../network/PeriodSwitch';
import { ProForma } from '../timetable/ProForma';
import { Timetable } from '../timetable/Timetable';
import { Card, Heading, Table } from '../ui/parts';
import { ChangeList, KeepOrChange } from '../versions/Changes';

interface Props {
  name: string;
  note?: ReactNode;
  plan: Plan;
  chart: SeaMap;
  voyages: TimetableVoyage[];
  /** The report opens on the period of this date. */
  today?: string;
  /** Whether the plan's changes are still to be decided. */
  waiting: boolean;
}

/** A plan on one page: the same in the app and in the file that the command line writes. */
export function PlanReport({ name, note, plan, chart, voyages, today = '', waiting }: Props) {
  const [start, setStart] = useState(today);
  const [focus, setFocus] = useState<Focus>({});
  const period = periodOn(plan, start);
  if (!period) return null;
  const opening = plan.periods[0]?.start;
  return (
    <div className="sheet">
      <Heading
        title={name}
        note={
          note ??
          `${count(
            sum(plan.periods, (each) => each.weeks),
            'week',
          )}${opening ? ` from ${day(opening)}` : ''} · planned with feedernet`
        }
      >
        <PeriodSwitch
          plan={plan}
          period={period}
          onChange={(value) => {
            setStart(value);
            setFocus({});
          }}
        />
        <button type="button" className="button" onClick={() => print()}>
          Print or save as PDF
        </button>
      </Heading>
      <NetworkPanel plan={plan} period={period} chart={chart} focus={focus} onFocus={setFocus} />
      {plan.proposal && <KeepOrChange plan={plan} proposal={plan.proposal} waiting={waiting} />}
      {plan.proposal && plan.proposal.changes.length > 0 && (
        <Card title="Changes">
          <ChangeList changes={plan.proposal.changes} />
        </Card>
      )}
      <FleetChart plan={plan} />
      <ShipsChart plan={plan} />
      <ExpiringCharters plan={plan} />
      {plan.charterDecisions.length > 0 && (
        <Card title="Charter decisions">
          <Table stacks label="Charter decisions" rows={plan.charterDecisions} columns={decisionColumns} />
        </Card>
      )}
      <Timetable
        key={period.start}
        period={period}
        voyages={voyages.filter((voyage) => plan.periods[voyage.period] === period)}
        chosen={focus.service}
        onChoose={(service) => setFocus({ service })}
      />
      {period.design.services.some((service) => service.fixedDays) && <ProForma design={period.design} />}
    </div>
  );
}
