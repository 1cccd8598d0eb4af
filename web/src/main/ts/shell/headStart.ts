// The Network view's plan and chart take longest to come, so a link to it asks for them before the app has drawn anything.
import { get, storedKey } from '../api/client';
import { getOnce } from '../api/hooks';
import type { CaseStatus } from '../api/types';
import { chartPath, sailingVersion, versionPath } from './desk';

/** A failure is left for the view to meet and report. */
export function headStart() {
  const [, caseId, query = ''] = /^#\/([\w.-]+)\/network(\?.*)?$/.exec(location.hash) ?? [];
  if (caseId === undefined || query.includes('version=') || storedKey() === null) return;
  const base = `/cases/${caseId}`;
  get<CaseStatus>(`${base}/status`)
    .then((status) => {
      const version = sailingVersion(status);
      if (version === null) return undefined;
      return Promise.all([
        getOnce(chartPath(base, version), String(status.revision)),
        getOnce(versionPath(base, version)),
      ]);
    })
    .catch(() => undefined);
}
