// A practice page. Its address names the variant, which is the one that `lamerey show` draws from that seed or preset.
import { digest } from '../../../../common/seeded.js';
import { drawVariant } from '../../../../exercise/draw-variant.js';
import { exerciseFromDefinition } from '../../../../exercise/exercise.js';
import { languageOf } from '../../../../exercise/text/wording.js';
import type { Variant } from '../../../../exercise/variant.js';
import type { PracticeData } from '../../../site/page-data.js';
import { element, fill } from '../../dom.js';
import { hashOf, onAddressChange, type State, showInAddress, stateIn } from '../address.js';
import { faultNotice } from '../fault.js';
import { readProgress, updateProgress } from '../progress.js';
import { type Notebook, questionView } from './question.js';
import { createToolbar, hasVariants } from './toolbar.js';
import { PRACTICE_WORDS } from './words.js';

/** An exercise with few variants often draws the one on show again. */
const TRIES_FOR_A_DIFFERENT_VARIANT = 12;

function randomChoice(): State {
  return { seed: String(Math.floor(Math.random() * 1e6)) };
}

function choiceIn(hash: string): State | undefined {
  const { seed, preset } = stateIn(hash);
  return seed || preset ? { ...(preset && { preset }), ...(seed && { seed }) } : undefined;
}

function fingerprint({ params }: Variant): string {
  return digest(JSON.stringify(params)).slice(0, 10);
}

function notebookFor({ progressId, lang }: PracticeData, variant: string, onSolved: () => void): Notebook {
  // A comma means different things in the two languages, so each has its own drafts.
  const draftKey = (partId: string): string => `${variant} ${lang} ${partId}`;
  const ownDrafts = (drafts: State): State =>
    Object.fromEntries(Object.entries(drafts).filter(([key]) => key.startsWith(variant)));
  return {
    draft: (partId) => readProgress(progressId).drafts[draftKey(partId)] ?? '',
    keepDraft: (partId, answer) =>
      updateProgress(progressId, ({ drafts }) => ({ drafts: { ...ownDrafts(drafts), [draftKey(partId)]: answer } })),
    noteSolutionOpened: () =>
      updateProgress(progressId, ({ revealed }) => ({ revealed: [...new Set([...revealed, variant])] })),
    noteAllRight() {
      const { solved, revealed } = readProgress(progressId);
      if (solved.includes(variant)) return true;
      if (revealed.includes(variant)) return false;
      updateProgress(progressId, () => ({ solved: [...solved, variant] }));
      onSolved();
      return true;
    },
  };
}

export function startPractice(app: HTMLElement, data: PracticeData): void {
  const { definition, lang, progressId } = data;
  const exercise = exerciseFromDefinition(definition, definition.id);
  const textLang = languageOf(definition.statement, lang);
  const question = element('div', { id: 'question', tabindex: -1 });
  const toolbar = createToolbar(data, { onNewVariant, onPreset: (preset) => go({ preset }) });
  const showSolved = (): void => toolbar.showSolved(readProgress(progressId).solved.length);
  const draw = (choice: State): Variant => drawVariant(exercise, { seed: '1', ...choice }, lang);
  let onShow: string | undefined;

  function show(choice: State): void {
    showInAddress(choice);
    toolbar.showPreset(choice.preset);
    try {
      const variant = draw(choice);
      onShow = fingerprint(variant);
      const notebook = notebookFor(data, onShow, showSolved);
      fill(
        question,
        ...questionView({ exercise, variant, lang, textLang }, notebook, hasVariants(data) ? onGoOn : undefined),
      );
      updateProgress(progressId, () => ({ latest: hashOf(choice) }));
    } catch (error) {
      fill(question, faultNotice(PRACTICE_WORDS[lang].cannotShow, error));
    }
  }

  /** The browser's Back button returns to the variant before. */
  function go(choice: State): void {
    history.pushState(null, '', hashOf(choice));
    show(choice);
  }

  function isDifferent(choice: State): boolean {
    try {
      return fingerprint(draw(choice)) !== onShow;
    } catch {
      return false;
    }
  }

  function onNewVariant(): void {
    go(Array.from({ length: TRIES_FOR_A_DIFFERENT_VARIANT }, randomChoice).find(isDifferent) ?? randomChoice());
    question.focus({ preventScroll: true });
  }

  function onGoOn(): void {
    onNewVariant();
    app.scrollIntoView();
  }

  const follow = (): void =>
    show(choiceIn(location.hash) ?? choiceIn(readProgress(progressId).latest) ?? randomChoice());
  fill(app, toolbar.element, question);
  showSolved();
  onAddressChange(follow);
  follow();
}
