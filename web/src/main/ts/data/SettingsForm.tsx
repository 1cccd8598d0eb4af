import { useState } from 'react';
import { useAction, useLoaded } from '../api/hooks';
import { isStale, sendEdit } from '../api/revisions';
import type { Setting, Settings } from '../api/types';
import { count, words } from '../model/format';
import { useDesk } from '../shell/desk';
import { Pending, Refusal } from '../shell/states';
import { Card } from '../ui/parts';

/** A setting belongs to the first group that its key matches, so a new one always has a place. */
const GROUPS: [title: string, keys: RegExp][] = [
  ['Case', /^(name|hub|frequency_days|season_|max_voyage|clock|approval)/],
  ['Fuel and carbon', /fuel|carbon|speed/],
  ['Demand', /demand|forecast|service_level|booking/],
  ['Fleet and charters', /fleet|charter|ship_price/],
  ['Periods and replanning', /period|change|saving|freeze|time_limit|seed/],
  ['Hubs, cargo and routes', /./],
];

export function SettingsForm() {
  const { base, status, mayPlan, changed } = useDesk();
  const loaded = useLoaded<Settings>(`${base}/settings`, String(status.revision));
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [typedOn, setTypedOn] = useState<number>();
  const { busy, problem, run } = useAction();
  if (!loaded.data) return <Pending loaded={loaded} what="the settings" />;
  const { settings, revision } = loaded.data;
  const text = (setting: Setting) => typed[setting.key] ?? setting.value ?? '';
  const edited = settings.filter((setting) => text(setting) !== (setting.value ?? ''));
  const type = (key: string, value: string) => {
    setTyped({ ...typed, [key]: value });
    setTypedOn(edited.length === 0 ? revision : typedOn);
  };

  const save = async () => {
    try {
      await sendEdit(
        'PATCH',
        `${base}/settings`,
        Object.fromEntries(edited.map((setting) => [setting.key, text(setting).trim() || null])),
        typedOn ?? revision,
      );
      setTyped({});
    } catch (failure) {
      // The form now shows the colleague's values beside what was typed, so saving again is a choice.
      if (isStale(failure)) setTypedOn(undefined);
      throw failure;
    } finally {
      changed();
    }
  };
  return (
    <Card
      title="Settings"
      actions={<span className="quiet">Revision {revision}. A blank field takes the default shown in grey.</span>}
    >
      <form
        className="settings"
        onSubmit={(event) => {
          event.preventDefault();
          run(save);
        }}
      >
        {GROUPS.map(([title], group) => (
          <details key={title} open={group === 0}>
            <summary>{title}</summary>
            <div>
              {settings
                .filter(({ key }) => GROUPS.findIndex(([, keys]) => keys.test(key)) === group)
                .map((setting) => (
                  <label key={setting.key} className={edited.includes(setting) ? 'edited' : undefined}>
                    {words(setting.key)}
                    <input
                      name={setting.key}
                      readOnly={!mayPlan}
                      placeholder={setting.defaultValue ?? ''}
                      value={text(setting)}
                      onChange={(event) => type(setting.key, event.target.value)}
                    />
                    <span className="quiet">{setting.meaning}</span>
                  </label>
                ))}
            </div>
          </details>
        ))}
        {edited.length > 0 && (
          <footer className="stacked">
            <Refusal problem={problem} />
            <div className="controls">
              <button className="button primary" disabled={busy}>
                Save {count(edited.length, 'change')} and replan
              </button>
              <button type="button" className="button" onClick={() => setTyped({})}>
                Discard
              </button>
            </div>
          </footer>
        )}
      </form>
    </Card>
  );
}
