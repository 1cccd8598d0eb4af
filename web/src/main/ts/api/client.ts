// Requests to the gateway, with the key that the planner signed in with.
import type { InputError } from './types';

const STORED_KEY = 'feedernet.key';

export class Problem extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors: InputError[] = [],
  ) {
    super(message);
  }
}

export const asProblem = (failure: unknown) =>
  failure instanceof Problem ? failure : new Problem(0, 'feedernet cannot be reached. Check your connection.');

export const storedKey = () => localStorage.getItem(STORED_KEY);

export const forgetKey = () => localStorage.removeItem(STORED_KEY);

/** Signing in or out starts the page afresh, so that nothing read with one key is shown to another. */
export function switchKey(key: string | null) {
  if (key === null) forgetKey();
  else localStorage.setItem(STORED_KEY, key);
  location.reload();
}

/** `up` prints a link with the key after the `#`, which a browser never sends. It must not stay in the address bar. */
export function takeKeyFromLink(): boolean {
  const key = /^#key=([^&]+)/.exec(location.hash)?.[1];
  if (key === undefined) return false;
  localStorage.setItem(STORED_KEY, new URLSearchParams(`key=${key.replaceAll('+', '%2B')}`).get('key') ?? key);
  history.replaceState(null, '', location.pathname);
  return true;
}

export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  const key = storedKey();
  // Without a key the session's cookie counts, but only beside this header, which no other site can have sent.
  if (key === null) headers.set('X-Requested-With', 'feedernet');
  else if (!headers.has('Authorization')) headers.set('Authorization', `Bearer ${key}`);
  const response = await fetch(`api/v1${path}`, { ...init, headers });
  if (response.ok) return response;
  const problem = (await response.json().catch(() => ({}))) as { detail?: string; errors?: InputError[] };
  throw new Problem(
    response.status,
    problem.detail ?? `feedernet could not do that just now (error ${response.status}). Try again in a moment.`,
    problem.errors,
  );
}

async function parsed<T>(response: Response): Promise<T> {
  return JSON.parse((await response.text()) || 'null') as T;
}

const askedEarly = new Map<string, Promise<unknown>>();

export function get<T>(path: string): Promise<T> {
  const early = askedEarly.get(path) as Promise<T> | undefined;
  askedEarly.delete(path);
  return early ?? request(path).then(parsed<T>);
}

/** The next `get` of the path has this answer, or this failure. */
export function askEarly<T>(path: string): Promise<T> {
  const answer = get<T>(path);
  askedEarly.set(path, answer);
  answer.catch(() => undefined);
  return answer;
}

export async function send<T>(
  method: string,
  path: string,
  body?: unknown,
  headers: Record<string, string> = {},
): Promise<T> {
  return parsed<T>(
    await request(
      path,
      body === undefined
        ? { method, headers }
        : { method, headers: { ...headers, 'Content-Type': 'application/json' }, body: JSON.stringify(body) },
    ),
  );
}

/** Every page of a list. */
export async function getAll<T>(path: string): Promise<T[]> {
  const items: T[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const page: { items: T[]; nextCursor?: string | null } = await get(
      cursor ? `${path}${path.includes('?') ? '&' : '?'}cursor=${encodeURIComponent(cursor)}` : path,
    );
    items.push(...page.items);
    cursor = page.nextCursor ?? null;
  }
  return items;
}

// Browsers guess media types from the operating system, and Windows calls a CSV file an Excel one.
const MEDIA_TYPES: Record<string, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zip: 'application/zip',
  json: 'application/json',
  csv: 'text/csv',
  tsv: 'text/csv',
  txt: 'text/csv',
};

export async function upload<T>(
  method: string,
  path: string,
  file: File,
  headers: Record<string, string> = {},
): Promise<T> {
  const type = MEDIA_TYPES[file.name.split('.').pop()?.toLowerCase() ?? ''] ?? 'application/octet-stream';
  return parsed<T>(await request(path, { method, headers: { ...headers, 'Content-Type': type }, body: file }));
}

/** A plain link cannot carry the key. */
export async function download(path: string, fallbackName: string) {
  const response = await request(path);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await response.blob());
  link.download = /filename="([^"]+)"/.exec(response.headers.get('Content-Disposition') ?? '')?.[1] ?? fallbackName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return response.headers;
}
