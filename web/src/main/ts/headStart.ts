// Runs while the browser still reads the app, and asks for what the first view will need.
import { askEarly, storedKey, takeKeyFromLink } from './api/client';
import { chartPath, sailingVersion, versionPath } from './api/paths';
import type { CaseStatus } from './api/types';

takeKeyFromLink();
if (storedKey() !== null) {
  const [, caseId, query = ''] = /^#\/([\w.-]+)\/network(\?.*)?$/.exec(location.hash) ?? [];
  askEarly<{ items: CaseStatus[] }>('/cases')
    .then(({ items }) => {
      const status = items.find((each) => each.id === caseId);
      const version = status && !query.includes('version=') ? sailingVersion(status) : null;
      const base = `/cases/${caseId ?? ''}`;
      if (version !== null)
        [versionPath(base, version), chartPath(base, version)].forEach((path) => void askEarly(path));
    })
    .catch(() => undefined);
  ['/me', '/cases?archived=true'].forEach((path) => void askEarly(path));
}
