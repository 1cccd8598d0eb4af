// The web app that the gateway serves at /.
import { createRoot } from 'react-dom/client';
import { storedKey, switchKey, takeKeyFromLink } from './api/client';
import { useLoaded } from './api/hooks';
import type { Me } from './api/types';
import { SignIn } from './shell/SignIn';
import { Pending } from './shell/states';
import { Workspace } from './shell/Workspace';
import './styles/all.css';
import { Empty } from './ui/parts';

function App() {
  const signedIn = storedKey() !== null;
  const me = useLoaded<Me>(signedIn ? '/me' : null);
  if (!signedIn || me.problem?.status === 401) return <SignIn expired={signedIn} />;
  if (me.data?.role === 'booking') {
    return (
      <Empty title="This key is for a booking system">
        It cannot read networks.{' '}
        <button type="button" className="button" onClick={() => switchKey(null)}>
          Use another key
        </button>
      </Empty>
    );
  }
  return me.data ? <Workspace me={me.data} /> : <Pending loaded={me} what="feedernet" />;
}

takeKeyFromLink();
addEventListener('hashchange', () => takeKeyFromLink() && location.reload());
// A file dropped beside a drop zone would otherwise replace the app.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => event.preventDefault());
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
