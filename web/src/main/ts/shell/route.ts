// Every view has a link: #/CASE/VIEW?period=…&service=…
import { useMemo, useSyncExternalStore } from 'react';

export type Parameters = Record<string, string | number | undefined>;

/** No case can have this id. */
export const NEW_CASE = '+';

function subscribe(onChange: () => void) {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function link(caseId: string, view: string, parameters: Parameters = {}): string {
  const query = new URLSearchParams(
    Object.entries(parameters).flatMap(([name, value]) =>
      value === undefined || value === '' ? [] : [[name, String(value)]],
    ),
  ).toString();
  return `#/${caseId}/${view}${query ? `?${query}` : ''}`;
}

export function useRoute() {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => {
    const [, caseId = '', view = '', query = ''] = /^#\/([^/?]*)\/?([^?]*)\??(.*)/.exec(hash) ?? [];
    const parameters: Record<string, string | undefined> = Object.fromEntries(new URLSearchParams(query));
    return {
      caseId,
      view,
      parameters,
      /** A parameter that counts from 1. */
      numbered: (name: string) =>
        /^[1-9]\d{0,8}$/.test(parameters[name] ?? '') ? Number(parameters[name]) : undefined,
      /** Changes parameters of this view without adding to the browser's history. */
      set: (changes: Parameters) => location.replace(link(caseId, view, { ...parameters, ...changes })),
    };
  }, [hash]);
}
