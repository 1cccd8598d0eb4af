// The web app that the gateway serves at /.
import { createRoot } from 'react-dom/client';
import { storedKey, takeKeyFromLink } from './api/client';
import { useLoaded } from './api/hooks';
import type { Me } from './api/types';
import './headStart';
import { currentUser, returnToWantedView, signOut } from './shell/session';
import { SignIn } from './shell/SignIn';
import { Pending } from './shell/states';
import { Workspace } from './shell/Workspace';
import './styles/all.css';
import { Empty } from './ui/parts';

function App() {
  const me = useLoaded<Me>('/me', '', currentUser);
  if (me.problem?.status === 401) return <SignIn expired={storedKey() !== null} />;
  const refusal =
    me.problem?.status === 403
      ? { title: 'You have no role in feedernet', text: 'Ask your administrator for one.' }
      : me.data?.roles.every((role) => role === 'booking')
        ? { title: 'This key is for a booking system', text: 'It cannot read networks.' }
        : undefined;
  if (refusal) {
    return (
      <Empty title={refusal.title}>
        {refusal.text}{' '}
        <button type="button" className="button" onClick={() => void signOut()}>
          {storedKey() === null ? 'Sign out' : 'Use another key'}
        </button>
      </Empty>
    );
  }
  return me.data ? <Workspace me={me.data} /> : <Pending loaded={me} what="feedernet" />;
}

returnToWantedView();
addEventListener('hashchange', () => takeKeyFromLink() && location.reload());
// A file dropped beside a drop zone would otherwise replace the app.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => event.preventDefault());
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
