import { useState } from 'react';
import { Problem, request, switchKey } from '../api/client';
import { useAction } from '../api/hooks';
import { Notice } from '../ui/parts';
import { Brand } from './icons';
import { Refusal } from './states';

export function SignIn({ expired }: { expired: boolean }) {
  const [typed, setTyped] = useState('');
  const { busy, problem, run } = useAction();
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
        <button className="button primary" disabled={busy}>
          Sign in
        </button>
        <p className="quiet">
          On your own computer, <code>feedernet up</code> prints a link that signs you in. Otherwise, ask your
          administrator for a key.
        </p>
      </form>
    </main>
  );
}
