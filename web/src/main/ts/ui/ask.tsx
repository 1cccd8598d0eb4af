// The question that comes before whatever cannot be undone.
import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';

export interface Question {
  title: string;
  /** What going on commits the planner to. */
  body: ReactNode;
  /** The words on the button that goes on. */
  yes: string;
  /** Whether something is lost by going on. */
  destroys?: boolean;
  /** Words that must be typed first. */
  typed?: string;
}
type Asked = Question & { answer: (yes: boolean) => void };

let asked: Asked | undefined;
const listeners = new Set<() => void>();

function show(next: Asked | undefined) {
  asked = next;
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Resolves to whether the planner wants to go on. */
export function ask(question: Question): Promise<boolean> {
  asked?.answer(false);
  return new Promise((resolve) =>
    show({
      ...question,
      answer: (yes) => {
        show(undefined);
        resolve(yes);
      },
    }),
  );
}

/** Asks, and calls back only on a yes. */
export const askThen = (question: Question, goOn: () => void) => void ask(question).then((yes) => yes && goOn());

/** Shows the open question. A page has one of these. */
export function Questions() {
  const question = useSyncExternalStore(subscribe, () => asked);
  return question ? <Dialog key={question.title} {...question} /> : null;
}

function Dialog({ title, body, yes, destroys, typed, answer }: Asked) {
  const dialog = useRef<HTMLDialogElement>(null);
  const cancel = useRef<HTMLButtonElement>(null);
  const [text, setText] = useState('');
  useEffect(() => {
    const shown = dialog.current;
    shown?.showModal();
    // A second press of Enter must not commit anything.
    (shown?.querySelector('input') ?? cancel.current)?.focus();
    // A question belongs to the view that asked it.
    const leave = () => shown?.close();
    addEventListener('hashchange', leave);
    return () => removeEventListener('hashchange', leave);
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby="question"
      onClose={(event) => answer(event.currentTarget.returnValue === 'yes')}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          dialog.current?.close('yes');
        }}
      >
        <h2 id="question">{title}</h2>
        <div className="stacked">
          {typeof body === 'string' ? <p>{body}</p> : body}
          {typed !== undefined && (
            <label className="field">
              To go on, type “{typed}”
              <input autoCapitalize="none" value={text} onChange={(event) => setText(event.target.value)} />
            </label>
          )}
        </div>
        <footer className="controls">
          <button ref={cancel} type="button" className="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button
            className={destroys ? 'button primary destroys' : 'button primary'}
            disabled={typed !== undefined && text.trim() !== typed}
          >
            {yes}
          </button>
        </footer>
      </form>
    </dialog>
  );
}
