// The page that solves what a student types, as `lamerey solve` does.
import type { Language, Localized } from '../../../common/language.js';
import { messageOf, UserError } from '../../../common/user-error.js';
import { readProblem } from '../../../exercise/solve-text.js';
import { toTex } from '../../../math/print.js';
import { texToMathml } from '../../../render/maths/mathml.js';
import { FIELD_WORDS } from '../answer-field/words.js';
import { button, type Child, element, fill, rendered } from '../dom.js';
import { onAddressChange, showInAddress, stateIn } from './address.js';
import { faultNotice } from './fault.js';
import type { Report } from './solver-report.js';
import { createSolverThread } from './solver-worker.js';

const EN = {
  label: 'The equations and their conditions, one to a line',
  solve: 'Solve',
  working: 'Solving…',
  stop: 'Stop',
  solution: 'Solution',
  cannotSolve: 'This cannot be solved as it stands:',
  examples: {
    Fibonacci: 'F(n+2) = F(n+1) + F(n)\nF(0) = 0\nF(1) = 1',
    'A loan': 'D(n+1) = 1.01 D(n) - 150\nD(0) = 5000',
    'A system': 'x(n+1) = 3x(n) + 2y(n)\ny(n+1) = x(n) + 4y(n)\nx(0) = 1\ny(0) = 2',
    'A logistic map': 'x(n+1) = 2.5 x(n) (1 - x(n))\nx(0) = 0.1',
  } as Readonly<Record<string, string>>,
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    label: 'As equações e suas condições, uma por linha',
    solve: 'Resolver',
    working: 'Resolvendo…',
    stop: 'Parar',
    solution: 'Resolução',
    cannotSolve: 'Não dá para resolver do jeito que está:',
    examples: {
      Fibonacci: 'F(n+2) = F(n+1) + F(n)\nF(0) = 0\nF(1) = 1',
      'Um empréstimo': 'D(n+1) = 1,01 D(n) - 150\nD(0) = 5000',
      'Um sistema': 'x(n+1) = 3x(n) + 2y(n)\ny(n+1) = x(n) + 4y(n)\nx(0) = 1\ny(0) = 2',
      'Um mapa logístico': 'x(n+1) = 2,5 x(n) (1 - x(n))\nx(0) = 0,1',
    },
  },
};

const PREVIEW_DELAY_MS = 400;

function previewOf(text: string, lang: Language): Child {
  try {
    const formulas = readProblem([text], lang).map((relation) => rendered(`${texToMathml(toTex(relation, lang))} `));
    const caption = element('span', { class: 'caption' }, FIELD_WORDS[lang].readAs);
    return formulas.length > 0 && element('p', {}, caption, ' ', ...formulas);
  } catch (error) {
    return element('p', { class: 'warning' }, messageOf(error));
  }
}

function viewOf(report: Report, lang: Language): Child[] {
  if ('refusal' in report) return [faultNotice(WORDS[lang].cannotSolve, new UserError(report.refusal))];
  const steps = report.steps.map(({ title, body }) =>
    element('li', {}, element('div', {}, element('h3', {}, rendered(title)), rendered(body))),
  );
  return [
    element('h2', {}, WORDS[lang].solution),
    element('ol', { class: 'steps' }, ...steps),
    report.plot !== undefined && rendered(report.plot),
  ];
}

export function startSolver(app: HTMLElement, lang: Language): void {
  const words = WORDS[lang];
  const input = element('textarea', {
    ...{ id: 'problem', rows: 4, placeholder: 'y(n+1) = 2y(n) + 1\ny(0) = 3', 'aria-describedby': 'reading' },
    ...{ autocapitalize: 'off', autocorrect: 'off', spellcheck: 'false' },
  });
  const preview = element('div', { id: 'reading', class: 'preview', 'aria-live': 'polite' });
  const result = element('section', { id: 'solution', tabindex: -1 });
  const showPreview = (): void => fill(preview, previewOf(input.value, lang));
  const progress = element('div', { id: 'progress', class: 'actions', role: 'status' });
  const thread = createSolverThread();
  let timer: number | undefined;

  function clear(): void {
    thread.stop();
    fill(progress);
    fill(result);
  }

  function stop(): void {
    clear();
    input.focus();
  }

  function run(text: string): void {
    input.value = text;
    showPreview();
    // Named by its language, since the other would read its commas differently.
    showInAddress({ [lang]: text });
    clear();
    fill(progress, words.working, button(words.stop, stop, { id: 'stop' }));
    thread.solve({ text, lang }, (report) => {
      fill(progress);
      fill(result, ...viewOf(report, lang));
      result.focus({ preventScroll: true });
      // On a phone it begins at the foot of the screen, or below it.
      if (result.getBoundingClientRect().top > 0.75 * window.innerHeight) progress.scrollIntoView();
    });
  }

  function follow(): void {
    const text = stateIn(location.hash)[lang];
    if (text) run(text);
  }

  input.addEventListener('input', () => {
    clear();
    window.clearTimeout(timer);
    timer = window.setTimeout(showPreview, PREVIEW_DELAY_MS);
  });
  input.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    if (key === 'Enter' && (ctrlKey || metaKey)) run(input.value);
  });
  const examples = Object.entries(words.examples).map(([name, text]) => button(name, () => run(text)));
  fill(
    app,
    element(
      'div',
      { class: 'solver' },
      element('div', { class: 'actions examples' }, ...examples),
      element('label', { for: 'problem' }, words.label),
      input,
      preview,
      element(
        'div',
        { class: 'actions' },
        button(words.solve, () => run(input.value), { id: 'solve', class: 'primary' }),
        progress,
      ),
    ),
    result,
  );
  onAddressChange(follow);
  follow();
}
