// What the Network view reads. Nothing here may import React, as headStart.ts runs before it has loaded.
import type { CaseStatus } from './types';

export const versionPath = (base: string, number: number) => `${base}/versions/${number}`;
export const chartPath = (base: string, version: number) => `${base}/map?version=${version}`;

/** The version in force, or today’s services, or else the first proposal. */
export const sailingVersion = (status: CaseStatus) =>
  status.versionInForce ?? (status.startsFromCurrentServices ? 0 : (status.proposal ?? null));
