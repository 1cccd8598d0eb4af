import { useState } from 'react';
import { Problem, request, switchKey } from '../api/client';
import { useAction, useLoaded } from '../api/hooks';
import { Notice } from '../ui/parts';
import { Brand } from './icons';
import { offersSingleSignOn, signInFailed, signInWithProvider } from './session';
import { Refusal } from './states';

export function SignIn({ expired }: { expired: boolean }) {
  const [typed, setTyped] = useState('');
  const { busy, problem, run } = useAction();
  const singleSignOn = useLoaded<boolean>('methods', '', offersSingleSignOn).data;
  const signIn = async () => {
    const key = typed.trim();
    if (!/^[!-~]+$/.test(key)) throw new Problem(401, 'A key has only letters, digits and punctuation, and no spaces.');
    await request('/me', { headers: { Authorization: `Bearer ${key}` } });
    switchKey(key);
  };
  return (
    <main className="sign-in">
      <form
        className="card"
        onSubmit={(event) => {
          event.preventDefault();
          run(signIn);
        }}
      >
        <Brand />
        <h1>Sign in</h1>
        {expired && !problem && <Notice tone="attention">The key that this browser had is no longer valid.</Notice>}
        {signInFailed() && (
          <Notice tone="bad">The sign-in did not succeed. If it fails again, the gateway&apos;s log says why.</Notice>
        )}
        {singleSignOn && (
          <button type="button" className="button primary" onClick={signInWithProvider}>
            Sign in with your company account
          </button>
        )}
        <label>
          API key
          <input
            type="password"
            required
            autoFocus
            autoComplete="current-password"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
        <Refusal problem={problem} />
        <button className={singleSignOn ? 'button' : 'button primary'} disabled={busy}>
          {singleSignOn ? 'Use this key' : 'Sign in'}
        </button>
        <p className="quiet">
          On your own computer, <code>feedernet up</code> prints a link that signs you in. Otherwise, ask your
          administrator for a key.
        </p>
      </form>
    </main>
  );
}
