import type { Status } from '../../answers/types.js';
import { oneLine } from '../../classroom/problems.js';
import type { Language } from '../../common/language.js';
import type { PartMark } from '../../exercise/index.js';
import { FIELD_WORDS } from '../../publish/browser/answer-field/words.js';
import { texToText } from '../../render/terminal/tex-to-text.js';
import { markdownToTerminal } from '../../render/terminal.js';

const SIGNS: Readonly<Record<Status, string>> = {
  correct: '✓',
  partial: '±',
  incorrect: '✗',
  invalid: '?',
  blank: '–',
};

function readingOf({ readAs, readAsTex }: PartMark): string | undefined {
  try {
    return readAsTex === undefined ? readAs : texToText(readAsTex);
  } catch {
    // A readable answer may still be too deeply nested to lay out.
    return readAs;
  }
}

/** How the answer was read, and then the verdict with its reasons. */
export function verdictLines(mark: PartMark, lang: Language): string[] {
  const words = FIELD_WORDS[lang];
  const { status, score, max, message, feedback, note } = mark;
  const reading = readingOf(mark);
  const points = (value: number): string => value.toLocaleString(lang, { maximumFractionDigits: 2 });
  const sentences = [
    `${SIGNS[status]} ${words.statuses[status]}`,
    status === 'partial' && words.points(points(score), points(max)),
    message,
    feedback && markdownToTerminal(feedback),
    note,
  ];
  return [...(reading ? [`${words.readAs}: ${reading}`] : []), sentences.filter(Boolean).join(' ')].map(oneLine);
}
