// What a field says back: how the answer reads, and its verdict.
import type { Preview } from '../../../answers/index.js';
import type { Language } from '../../../common/language.js';
import type { PartMark } from '../../../exercise/variant.js';
import { texToMathml } from '../../../render/maths/mathml.js';
import { inlineTextToHtml } from '../../../render/rich-text.js';
import { type Child, element, rendered } from '../dom.js';
import { FIELD_WORDS } from './words.js';

function readingOf({ readAs = '', readAsTex }: Preview): Child {
  try {
    return readAsTex === undefined ? readAs : rendered(texToMathml(readAsTex));
  } catch {
    // An answer can be readable and still be nested too deeply to typeset.
    return readAs;
  }
}

export function previewContent(preview: Preview, lang: Language): Child[] {
  const words = FIELD_WORDS[lang];
  if (preview.status === 'blank') return [];
  if (preview.status === 'invalid') return [element('p', {}, `${words.notReadYet} ${preview.message ?? ''}`)];
  return [
    element('p', {}, element('span', { class: 'caption' }, words.readAs), ' ', readingOf(preview)),
    ...preview.warnings.map(({ message }) => element('p', { class: 'warning' }, message)),
  ];
}

/** The status is given in words, so that nothing rests on colour. */
export function verdictContent({ status, score, max, message, feedback, note }: PartMark, lang: Language): Child {
  const words = FIELD_WORDS[lang];
  const sentences = [
    status === 'partial' && words.points(score.toLocaleString(lang), max.toLocaleString(lang)),
    message,
    feedback && rendered(inlineTextToHtml(feedback, lang)),
    note,
  ];
  return element(
    'p',
    { class: 'verdict', 'data-status': status },
    element('strong', {}, words.statuses[status]),
    ...sentences.flatMap((sentence) => (sentence ? [' ', sentence] : [])),
  );
}
