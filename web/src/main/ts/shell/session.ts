// Signing in and out with the company's provider. The gateway runs the flow and keeps the tokens in cookies.
import { forgetKey, get, Problem, storedKey, switchKey } from '../api/client';
import type { Me } from '../api/types';

const WANTED_VIEW = 'feedernet.view';

export async function offersSingleSignOn(): Promise<boolean> {
  const methods = (await (await fetch('auth/methods')).json()) as { singleSignOn: boolean };
  return methods.singleSignOn;
}

/** Asks the gateway only where there is a key or may be a session, since it logs and counts each refusal. */
export async function currentUser(): Promise<Me> {
  if (storedKey() === null && !(await offersSingleSignOn())) throw new Problem(401, 'Sign in.');
  return get<Me>('/me');
}

export const signInFailed = () => location.search === '?sign-in=failed';

export function signInWithProvider() {
  forgetKey();
  sessionStorage.setItem(WANTED_VIEW, location.hash);
  location.assign('auth/sign-in');
}

/** The way through the provider loses the part of a link after the `#`. */
export function returnToWantedView() {
  const view = sessionStorage.getItem(WANTED_VIEW);
  sessionStorage.removeItem(WANTED_VIEW);
  if (view && !location.hash) history.replaceState(null, '', location.search + view);
}

export async function signOut() {
  if (storedKey() === null) {
    const answer = await fetch('auth/sign-out', { method: 'POST', headers: { 'X-Requested-With': 'feedernet' } });
    const { next } = (await answer.json()) as { next?: string | null };
    if (next) {
      location.assign(next);
      return;
    }
  }
  switchKey(null);
}
