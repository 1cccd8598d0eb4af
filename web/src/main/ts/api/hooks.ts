import { useCallback, useEffect, useState } from 'react';
import { asProblem, get, request, type Problem } from './client';

export interface Loaded<T> {
  data: T | undefined;
  problem: Problem | undefined;
  reload: () => void;
}

const kept = new Map<string, Promise<unknown>>();

/** For large answers that never change, such as a version's plan: read once, and kept while they are recent. */
export function getOnce<T>(path: string, stamp = ''): Promise<T> {
  const key = `${path} ${stamp}`;
  const answer = kept.get(key) ?? get<T>(path);
  kept.delete(key);
  kept.set(key, answer);
  answer.catch(() => kept.delete(key));
  [...kept.keys()].slice(0, -12).forEach((old) => kept.delete(old));
  return answer as Promise<T>;
}

/** Reads a path, and again whenever the stamp changes; meanwhile the old answer stays. A null path reads nothing. */
export function useLoaded<T>(
  path: string | null,
  stamp = '',
  read: (path: string, stamp: string) => Promise<T> = get,
): Loaded<T> {
  const [state, setState] = useState<{ path: string; data?: T | undefined; problem?: Problem }>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (path === null) return;
    let wanted = true;
    read(path, stamp).then(
      (data) => wanted && setState({ path, data }),
      (failure: unknown) =>
        wanted &&
        setState((old) => ({ path, data: old?.path === path ? old.data : undefined, problem: asProblem(failure) })),
    );
    return () => {
      wanted = false;
    };
  }, [path, stamp, read, attempt]);
  const reload = useCallback(() => setAttempt((count) => count + 1), []);
  const current = state?.path === path ? state : undefined;
  return { data: current?.data, problem: current?.problem, reload };
}

/** Reads again some time after each answer, so that requests never pile up on a slow server. */
export function usePolling({ data, problem, reload }: Loaded<unknown>, milliseconds: number | null) {
  useEffect(() => {
    if (milliseconds === null || (data === undefined && problem === undefined)) return;
    const timer = setTimeout(reload, milliseconds);
    return () => clearTimeout(timer);
  }, [data, problem, reload, milliseconds]);
}

/** Something the planner sets off, with its progress and its refusal. */
export function useAction() {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Problem>();
  const run = (work: () => Promise<unknown>) => {
    setBusy(true);
    setProblem(undefined);
    void work()
      .catch((failure: unknown) => setProblem(asProblem(failure)))
      .finally(() => setBusy(false));
  };
  return { busy, problem, run };
}

/** Calls back at each event from the gateway. EventSource cannot send the key, so the stream is read with fetch. */
export function useEvents(onEvent: () => void) {
  useEffect(() => {
    let connection = new AbortController();
    const listen = async ({ signal }: AbortController) => {
      while (!signal.aborted) {
        await readEvents(signal, onEvent).catch(() => undefined);
        await new Promise((resume) => setTimeout(resume, 5000));
      }
    };
    // A browser allows six connections to a host, so a tab in the background gives its own up.
    const follow = () => {
      connection.abort();
      connection = new AbortController();
      if (!document.hidden) void listen(connection);
    };
    follow();
    document.addEventListener('visibilitychange', follow);
    return () => {
      connection.abort();
      document.removeEventListener('visibilitychange', follow);
    };
  }, [onEvent]);
}

async function readEvents(signal: AbortSignal, onEvent: () => void) {
  const response = await request('/events', { signal, headers: { Accept: 'text/event-stream' } });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    if (chunk.value.includes('data:')) onEvent();
  }
}
