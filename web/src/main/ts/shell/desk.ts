import { createContext, useContext } from 'react';
import { getOnce, useLoaded, type Loaded } from '../api/hooks';
import { chartPath, sailingVersion, versionPath } from '../api/paths';
import type { CaseStatus, Decision, Version } from '../api/types';
import type { SeaMap } from '../model/chart';
import { periodOn, type Plan } from '../model/plan';
import { useRoute } from './route';

/** The case that is open, and what every view needs to know of it. */
export interface Desk {
  status: CaseStatus;
  /** The case's routes start with this. */
  base: string;
  mayPlan: boolean;
  decisions: Loaded<Decision[]>;
  /** Changes whenever something has happened to the case. */
  stamp: string;
  replanning: boolean;
  /** Reads the case's state again; with `replan`, shows that the optimizer is at work until it answers. */
  changed: (replan?: 'replan') => void;
}

export const DeskContext = createContext<Desk | null>(null);

export function useDesk(): Desk {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error('No case is open.');
  return desk;
}

export const isDue = (decision: Decision) => decision.status === 'ISSUED' && decision.response === null;
export const isAhead = (decision: Decision) => decision.status === 'PLANNED' && decision.response === null;

/** A version's plan. Its status may be out of date: the list of versions has that. */
export function useVersion(number: number | null | undefined): Loaded<Version> {
  const { base } = useDesk();
  return useLoaded<Version>(number == null ? null : versionPath(base, number), '', getOnce);
}

export function useChart(version: number | null): Loaded<SeaMap> {
  const { base, status } = useDesk();
  return useLoaded<SeaMap>(version === null ? null : chartPath(base, version), String(status.revision), getOnce);
}

/** The version that the link names, or else the one that sails. */
export function useShownVersion(): number | null {
  const { status } = useDesk();
  const route = useRoute();
  const today = status.startsFromCurrentServices ? 0 : null;
  if (route.parameters.version === '0') return today;
  return route.numbered('version') ?? sailingVersion(status);
}

/** The period and service that the link names; without one, the period under way. */
export function useSelection(plan: Plan) {
  const { status } = useDesk();
  const route = useRoute();
  const service = route.numbered('service');
  return {
    period: periodOn(plan, route.parameters.period ?? status.planningDate),
    choosePeriod: (period: string) => route.set({ period, service: undefined, leg: undefined }),
    service: service === undefined ? undefined : service - 1,
    chooseService: (index: number | undefined) => route.set({ service: index === undefined ? undefined : index + 1 }),
  };
}
