import { useState } from 'react';
import { useLoaded } from '../api/hooks';
import type { Setting, Settings } from '../api/types';
import { words } from '../model/format';
import { useDesk } from '../shell/desk';
import { Pending } from '../shell/states';
import { Card, Notice, Tag } from '../ui/parts';
import { choiceLabel, GROUPS, plainly, settingLabel, type SettingGroup } from './settingLabels';
import { inCurrency } from './tableLabels';
import { fold, namesIn, settingIn, SETTINGS, type CaseFormat } from './tables';
import type { Editing } from './useDraft';
import { sentence, worst, type Finding } from './useFindings';

interface Props {
  format: CaseFormat;
  editing: Editing;
  findings: Finding[];
}

/** Beside its own field, a message need not name the setting. */
const about = (key: string, message: string) =>
  sentence(plainly(message.replace(`${key}: `, '').replace(`${key} `, 'this ')));

export function SettingsForm(props: Props) {
  const { base, status } = useDesk();
  const loaded = useLoaded<Settings>(`${base}/settings`, String(status.revision));
  if (!loaded.data) return <Pending loaded={loaded} what="the settings" />;
  const { settings } = loaded.data;
  const members = (group: SettingGroup) =>
    Object.keys(group.settings).flatMap((key) => settings.filter((each) => each.key === key));
  const others = settings.filter(({ key }) => !settingLabel(key));
  return (
    <>
      {props.findings
        .filter((each) => !each.about)
        .map(({ tone, message }) => (
          <Notice key={message} tone={tone}>
            {sentence(plainly(message))}
          </Notice>
        ))}
      {GROUPS.filter((group) => !group.rare).map((group) => (
        <Card key={group.title} title={group.title}>
          <Fields {...props} settings={members(group)} />
        </Card>
      ))}
      <Card title="Rarely needed">
        {GROUPS.filter((group) => group.rare).map((group) => (
          <Folded key={group.title} {...props} title={group.title} settings={members(group)} />
        ))}
        {others.length > 0 && <Folded {...props} title="Other" settings={others} />}
      </Card>
    </>
  );
}

function Folded({ title, ...props }: Props & { title: string; settings: Setting[] }) {
  const [opened, setOpened] = useState(false);
  const given = props.settings.filter(({ key }) => settingIn(props.editing.tables, key) !== '');
  const troubled = props.findings.some((each) => given.some(({ key }) => each.about?.setting === key));
  return (
    <details className="folded" open={opened || troubled} onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>
        {title} {given.length > 0 && <Tag>{given.length} set</Tag>}
      </summary>
      <Fields {...props} />
    </details>
  );
}

const Fields = ({ settings, ...props }: Props & { settings: Setting[] }) => (
  <div className="fields">
    {settings.map((setting) => (
      <Field key={setting.key} {...props} setting={setting} />
    ))}
  </div>
);

function Field({ setting: { key, defaultValue, meaning }, format, editing, findings }: Props & { setting: Setting }) {
  const { mayPlan } = useDesk();
  const { label, unit, help, blank, from, suggestions, date } = settingLabel(key) ?? {
    label: words(key),
    help: meaning,
  };
  const rows = editing.tables[SETTINGS] ?? [];
  const value = settingIn(editing.tables, key);
  const found = findings.filter((each) => each.about?.setting === key);
  const change = ({ target }: { target: { value: string } }) => {
    const at = rows.findIndex((row) => row.setting === key);
    const row = target.value === '' ? [] : [{ setting: key, value: target.value }];
    editing.edit(SETTINGS, at < 0 ? [...rows, ...row] : rows.toSpliced(at, 1, ...row), key);
  };
  const shared = {
    id: `setting-${key}`,
    name: key,
    onChange: change,
    'aria-invalid': worst(found) === 'bad',
    'aria-describedby': `about-${key}`,
  };
  const names = from && namesIn(editing.tables, from, from === 'ships' ? 'ship_type' : 'terminal');
  const options = names ?? format.choices[key];
  const spell = (option: string) => (names ? option : choiceLabel(key, option));
  const chosen =
    options?.find((option) => option === value) ?? options?.find((option) => fold(option) === fold(value)) ?? value;
  const edited = value !== settingIn(editing.base.tables, key);
  return (
    <div className={`field ${edited ? 'edited' : ''}`}>
      <label htmlFor={shared.id} title={key}>
        {label}
      </label>
      {options ? (
        <select {...shared} disabled={!mayPlan} value={chosen}>
          <option value="">{defaultValue ? `${spell(defaultValue)} (default)` : blank}</option>
          {[...new Set([...options, chosen])].filter(Boolean).map((option) => (
            <option key={option} value={option}>
              {spell(option)}
            </option>
          ))}
        </select>
      ) : (
        <span className="with-unit">
          <input
            {...shared}
            type={date ? 'date' : 'text'}
            autoComplete="off"
            readOnly={!mayPlan}
            list={suggestions && `offered-${key}`}
            placeholder={defaultValue ?? blank}
            value={value}
          />
          {unit && <span className="quiet whole">{inCurrency(unit)}</span>}
          {suggestions && (
            <datalist id={`offered-${key}`}>
              {suggestions.map((each) => (
                <option key={each} value={each} />
              ))}
            </datalist>
          )}
        </span>
      )}
      <div id={`about-${key}`}>
        {found.map(({ tone, message }) => (
          <Notice key={message} tone={tone}>
            {about(key, message)}
          </Notice>
        ))}
        {help && <p className="quiet">{help}</p>}
      </div>
    </div>
  );
}
