// What needs a planner, worked out from what the other views show.
import type { CaseStatus, Decision, History, StoredCase, Version } from '../api/types';
import { decisionTitle } from '../fleet/decisionColumns';
import { terms } from '../fleet/questions';
import { addDays, count, datesInWords, day, dayAndMonth, daysBetween, number, span, usd } from '../model/format';
import { callsOf, seriesName } from '../model/lanes';
import { sum, type Period } from '../model/plan';
import { isAhead, isDue } from '../shell/desk';
import type { Parameters } from '../shell/route';

export interface Task {
  title: string;
  detail: string;
  /** The day by which to act, or on which it happens. */
  date?: string | undefined;
  action: string;
  view: string;
  parameters?: Parameters;
}

export const NOTICE_WEEKS = 4;
export const EXPIRY_WEEKS = 13;
export const OVERFLOW_WEEKS = 4;
const ACTUALS_WEEKS = 8;

const byDate = (tasks: Task[]) => tasks.sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));

export function proposalTask({ number: version, proposal, reason }: Version): Task {
  return {
    title: `Version ${version} is proposed`,
    detail: proposal?.changes.length
      ? `${count(proposal.changes.length, 'change')}: ${usd(Math.abs(proposal.savingUsd))} ${proposal.savingUsd < 0 ? 'dearer' : 'saved'} in ${count(proposal.weeks, 'week')}, against keeping the network.`
      : datesInWords(reason),
    date: proposal?.decideBy ?? undefined,
    action: 'Review the proposal',
    view: 'versions',
    parameters: { version },
  };
}

const notice = (decision: Decision): Task => ({
  title: decisionTitle(decision),
  detail: terms(decision),
  date: decision.noticeDate,
  action: 'Confirm or decline',
  view: 'fleet',
});

export const noticesDue = (decisions: Decision[]) => byDate(decisions.filter(isDue).map(notice));

export const noticesAhead = (decisions: Decision[], today: string) =>
  byDate(decisions.filter((each) => isAhead(each) && each.noticeDate <= addDays(today, 7 * NOTICE_WEEKS)).map(notice));

/** The case's chartered vessels, and the charters that were confirmed since. */
export function expiries(vessels: StoredCase['vessels'], decisions: Decision[], today: string): Task[] {
  const ends = [
    ...vessels
      .filter((each) => each.tenure.toLowerCase() === 'chartered')
      .map((each) => ({ title: each.vessel, detail: `The charter of this ${each.shipType} ends.`, date: each.until })),
    ...decisions
      .filter(
        (each) => each.response === 'CONFIRMED' && (each.action === 'CHARTER_IN' || each.action === 'CHARTER_OUT'),
      )
      .map((each) => ({
        title: `${each.ships} × ${each.shipType}`,
        detail: `Chartered ${each.action === 'CHARTER_IN' ? 'in' : 'out'} since ${day(each.effectiveDate)}.`,
        date: each.untilDate,
      })),
  ];
  return byDate(
    ends.flatMap(({ date, ...end }) =>
      date && date >= today && date <= addDays(today, 7 * EXPIRY_WEEKS)
        ? [{ ...end, date, action: 'See the fleet', view: 'fleet' }]
        : [],
    ),
  );
}

/** A plan with an overflow price knows it by service and period; any other, by week for the whole network. */
export function overflows(version: Version, today: string): Task[] {
  const end = addDays(today, 7 * OVERFLOW_WEEKS);
  const near = (start: string, weeks: number) => start < end && addDays(start, 7 * weeks) > today;
  const onMap = (period: Period, service?: number) => ({
    action: 'Show on the map',
    view: 'network',
    parameters: { version: version.number, period: period.start, service },
  });
  const found = version.periods
    .filter((period) => near(period.start, period.weeks))
    .flatMap((period) => {
      const { services, overflow } = period.design;
      const dates = `over ${span(period.start, period.weeks)}`;
      if (!period.expectation)
        return (period.performance?.weeks ?? [])
          .filter((week) => near(week.start, 1))
          .map((week) => ({
            teu: week.leftBehindTeu,
            title: `Week of ${day(week.start)}`,
            detail: `About ${number(week.leftBehindTeu)} of ${number(week.offeredTeu)} TEU find no room.`,
            ...onMap(period),
          }));
      const uncalled = overflow.filter((each) => !each.called);
      const uncalledTeu = sum(uncalled, (each) => each.importTeuPerWeek + each.exportTeuPerWeek);
      return [
        ...services.map((service, index) => ({
          teu: service.overflowTeuPerWeek,
          title: `${service.name ?? `Service ${index + 1}`}: ${callsOf(period.design, service).join(' › ')}`,
          detail: `About ${number(service.overflowTeuPerWeek)} TEU a week find no room, on average ${dates}.`,
          ...onMap(period, index + 1),
        })),
        {
          teu: uncalledTeu,
          title: `No service ${period.design.cargo ? 'carries' : 'calls at'} ${uncalled.map((each) => seriesName(period.design, each.terminal)).join(', ')}`,
          detail: `About ${number(uncalledTeu)} TEU a week have no sailing, on average ${dates}.`,
          ...onMap(period),
        },
      ];
    });
  return found.filter((each) => each.teu >= 1).sort((a, b) => b.teu - a.teu);
}

/** The last weeks of the season that have ended, and lack the actuals of some terminal or of all. */
export function missingActuals({ actuals, lanes }: History, seasonStart: string, { planningDate }: CaseStatus): Task[] {
  const ended = Math.floor(daysBetween(seasonStart, planningDate) / 7);
  const weeks = Array.from({ length: Math.max(0, Math.min(ACTUALS_WEEKS, ended)) }, (_, back) =>
    addDays(seasonStart, 7 * (ended - 1 - back)),
  ).reverse();
  // Terminals without cargo never report, so a whole week is as many as have lately done so.
  const usual = Math.max(1, ...actuals.slice(-ACTUALS_WEEKS).map((week) => week.terminals));
  const lacking = weeks.flatMap((start) => {
    const reported = actuals.find((week) => Math.abs(daysBetween(start, week.date)) <= 3)?.terminals ?? 0;
    if (reported >= usual) return [];
    return [
      reported === 0
        ? dayAndMonth(start)
        : `${dayAndMonth(start)} (${usual - reported} of ${usual} ${lanes.length > 0 ? 'lanes' : 'terminals'} lack them)`,
    ];
  });
  if (lacking.length === 0) return [];
  return [
    {
      title: `Actuals are missing for ${lacking.length === ACTUALS_WEEKS ? 'the last ' : ''}${count(lacking.length, 'week')}`,
      detail: `Week${lacking.length === 1 ? '' : 's'} of ${lacking.join(', ')}. Until they come, the forecast cannot learn from them.`,
      action: 'Upload actuals',
      view: 'data',
    },
  ];
}
