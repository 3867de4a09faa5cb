// An election's rules: a preset, where it is departed from, and what that comes to in plain words.
import { ask, Checkbox, Checkboxes, Field, html, language, query, Select, useEffect, useForm, useState } from '../../assets/ui.js';
import { Lines } from '../../assets/pieces.js';
import { useSettled } from '../../assets/lists.js';
import { More, valueOf } from './forms.js';
import { CATEGORIES, DEFECTS } from './texts/shared.js';
import { t } from './texts/rules.js';

const PRESETS = '/registration/api/v1/presets';
const OPTIONS = {
  strikeOut: ['allowed', 'voids', 'required'],
  blankBallot: ['valid', 'invalid'],
  maxCandidates: ['any', 'seats'],
  cross: ['tick', 'zero'],
  tieBreak: ['revote', 'shares-then-revote'],
  percentBase: ['attending-shares', 'valid-shares'],
};

export const NOT_RESERVED = { category: 'none' };

export const presetsUrl = (body, seats) => PRESETS + query({ body, seats });

/** S3: no reserved seats is sent as 0 of them, since leaving them out would bring the preset's own. */
export const reservedOf = chosen => (chosen.category === NOT_RESERVED.category ? { category: CATEGORIES[0], seats: 0 } : chosen);

export function RuleFields({ presets, preset }) {
  const form = useForm();
  const plain = value => [value ?? []].flat().map(String).sort().join();
  const differs = key => plain(valueOf(form, `rules.${key}`)) !== plain(preset.rules[key]);
  const about = key => ({ name: `rules.${key}`, label: t(key), hint: differs(key) ? t('differs') : undefined });
  const changed = Object.keys(preset.rules).filter(differs).length;
  return html`
    <${Select} name="rules.preset" label=${t('preset')} hint=${t('presetHint')} options=${presets.map(one => [one.id, one.name])} />
    <${More} label=${changed > 0 ? t('adjusted', changed) : t('adjust')}>
      <${Checkbox} ...${about('evenSplit')} />
      <${Checkbox} ...${about('percentEntries')} />
      <div class="halves">
        ${Object.entries(OPTIONS).map(([key, values]) => html`
          <${Select} ...${about(key)} options=${values.map(value => [value, t(`${key}-${value}`)])} />`)}
      </div>
      <${Field} ...${about('minimumPercent')} type="percent" optional />
      <${Checkboxes} ...${about('voidingDefects')} options=${t.options(...DEFECTS)} />
    <//>
    <div class="row">
      <${Select} name="reserved.category" label=${t('reservedFor')} options=${[[NOT_RESERVED.category, t('nobody')], ...t.options(...CATEGORIES)]} />
      ${valueOf(form, 'reserved.category') !== NOT_RESERVED.category && html`<${Field} name="reserved.seats" label=${t('reservedSeats')} type="whole" />`}
    </div>`;
}

/** The request for an explanation, or nothing while a field that it needs cannot be read. */
function draftOf(fields) {
  const under = prefix => Object.fromEntries([...fields]
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, field]) => [name.slice(prefix.length), field.read()]));
  try {
    const [body, seats] = ['body', 'seats'].map(name => fields.get(name).read());
    return JSON.stringify({ body, seats, rules: under('rules.'), reserved: reservedOf(under('reserved.')) });
  } catch {
    return undefined;
  }
}

export function Explanation() {
  const form = useForm();
  const [draft, setDraft] = useState();
  const [lines, setLines] = useState();
  useEffect(() => setDraft(draftOf(form.fields)));
  const asked = useSettled(draft);
  useEffect(() => {
    let wanted = true;
    const answer = asked ? ask(`${PRESETS}/explanation`, JSON.parse(asked)) : Promise.resolve({});
    answer.catch(() => ({})).then(({ rulesInWords }) => wanted && setLines(rulesInWords));
    return () => { wanted = false; };
  }, [asked, language()]);
  return html`
    <aside class="explanation" aria-label=${t('inWords')} tabindex="0">
      <h3>${t('inWords')}</h3>
      <div aria-live="polite">${lines ? html`<${Lines} lines=${lines} />` : html`<p class="quiet">${t('incomplete')}</p>`}</div>
    </aside>`;
}
