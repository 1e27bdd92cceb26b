// Puts an explorer on the page, and redraws it as its sliders move.
import type { Language, Localized } from '../../../../common/language.js';
import { texToMathml } from '../../../../render/maths/mathml.js';
import { plotToSvg } from '../../../../render/plots/index.js';
import { richTextToHtml } from '../../../../render/rich-text.js';
import { button, element, fill, rendered } from '../../dom.js';
import { onAddressChange, type State, showInAddress, stateIn } from '../address.js';
import { faultNotice } from '../fault.js';
import { decimal, type Explorer, type Model, type Slider } from './model.js';

const WORDS: Localized<Record<'model' | 'examples' | 'cannotDraw', string>> = {
  en: { model: 'Model', examples: 'Try', cannotDraw: 'These values cannot be drawn.' },
  'pt-BR': { model: 'Modelo', examples: 'Experimente', cannotDraw: 'Não foi possível desenhar com esses valores.' },
};

/** Browsers limit how often the address may change, and a screen reader should hear only where a slider stops. */
const REST_MS = 350;

interface SliderControl {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  /** The input itself keeps the value within its range and on its steps. */
  set(value: string | number | undefined): void;
}

function sliderControl({ name, tex, meaning, min, max, step, initial }: Slider, lang: Language): SliderControl {
  const input = element('input', { id: `slider-${name}`, type: 'range', min, max, step });
  const reading = element('span', { class: 'reading', 'aria-hidden': 'true' });
  const caption = meaning && element('span', { class: 'caption' }, meaning);
  const label = element('label', { for: input.id }, rendered(texToMathml(tex)), ' ', caption);
  input.setAttribute('aria-label', meaning ? `${name}, ${meaning}` : name);
  const showValue = (): void =>
    fill(reading, decimal(input.valueAsNumber, String(step).split('.')[1]?.length ?? 0, lang));
  input.addEventListener('input', showValue);
  return {
    element: element('div', { class: 'slider' }, label, reading, input),
    input,
    set(value) {
      input.value = String(Number.isFinite(Number(value)) ? value : initial);
      showValue();
    },
  };
}

export function startExplorer(app: HTMLElement, models: Explorer, lang: Language): void {
  const words = WORDS[lang];
  const [first, others] = [element('div', { class: 'first-plot' }), element('div', { class: 'other-plots' })];
  const findings = element('div', { class: 'findings' });
  const announcement = element('div', { class: 'unseen', role: 'status' });
  const settings = element('div');
  const menu = element(
    'select',
    { id: 'model' },
    ...models.map(({ id, name }) => element('option', { value: id }, name)),
  );
  let [frame, timer] = [0, 0];

  function draw(model: Model, sliders: ReadonlyMap<string, SliderControl>): void {
    try {
      const picture = model.picture((name) => sliders.get(name)?.input.valueAsNumber ?? Number.NaN);
      const [main, ...rest] = picture.figures.map(({ caption, chart }) =>
        element('figure', {}, element('figcaption', { class: 'caption' }, caption), rendered(plotToSvg(chart, lang))),
      );
      fill(first, main);
      fill(others, ...rest);
      fill(findings, rendered(richTextToHtml(picture.findings, lang)));
    } catch (error) {
      for (const place of [first, others]) fill(place);
      fill(findings, faultNotice(words.cannotDraw, error));
    }
  }

  function open(state: State): () => void {
    const model = models.find(({ id }) => id === state.model) ?? models[0];
    const sliders = new Map(model.sliders.map((slider) => [slider.name, sliderControl(slider, lang)]));
    const setAll = (values: Readonly<Record<string, string | number>>): void => {
      for (const [name, slider] of sliders) slider.set(values[name]);
    };
    const rest = (): void => {
      const values = [...sliders].map(([name, { input }]) => [name, input.value]);
      showInAddress({ model: model.id, ...Object.fromEntries(values) });
      fill(announcement, findings.lastElementChild?.textContent ?? '');
    };
    const update = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => draw(model, sliders));
      window.clearTimeout(timer);
      timer = window.setTimeout(rest, REST_MS);
    };
    const examples = Object.entries(model.examples).map(([name, values]) =>
      button(name, () => {
        setAll(values);
        update();
      }),
    );
    for (const { input } of sliders.values()) input.addEventListener('input', update);
    menu.value = model.id;
    fill(
      settings,
      rendered(texToMathml(model.tex, true)),
      element('div', { class: 'sliders' }, ...[...sliders.values()].map((slider) => slider.element)),
      element('div', { class: 'caption' }, words.examples),
      element('div', { class: 'actions examples' }, ...examples),
    );
    setAll(state);
    draw(model, sliders);
    return update;
  }

  menu.addEventListener('change', () => open({ model: menu.value })());
  const chooser = models.length > 1 ? [element('label', { for: 'model', class: 'caption' }, words.model), menu] : [];
  const controls = element('div', { class: 'controls' }, ...chooser, settings);
  fill(app, element('div', { class: 'explorer' }, first, controls, others, findings), announcement);
  const follow = (): void => {
    const state = stateIn(location.hash);
    const update = open(state);
    if (state.model) update();
  };
  onAddressChange(follow);
  follow();
}
