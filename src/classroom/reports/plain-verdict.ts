import type { AnswerKey } from '../../answers/types.js';
import type { Language } from '../../common/language.js';
import { markdownToTerminal } from '../../render/terminal.js';
import type { PartResult } from '../grading/result.js';
import { type IssuedStudent, partsOf } from '../run/manifest.js';
import { explanationOf } from './explanation.js';
import { REPORT_WORDS } from './words.js';

/** A part's verdict as lines of plain text: the answer, how it was read, why, and the instructor's comment. */
export function verdictLines(student: IssuedStudent, part: PartResult, lang: Language): string[] {
  const words = REPORT_WORDS[lang];
  const { remarks, feedback } = explanationOf(part, lang);
  const key = partsOf(student).find(({ label }) => label === part.label)?.key;
  return [
    words.parts[part.status],
    ...captioned(words.answer, part.answer),
    ...captioned(words.readAs, readingText(part.mark?.readAs, key?.options, lang)),
    ...remarks,
    ...(feedback ? [markdownToTerminal(feedback).trim()] : []),
    ...captioned(words.comment, part.override?.comment),
  ];
}

/** A reading, which is an option's id or English notation, as a reader of this language would write it. */
export function readingText(
  readAs: string | undefined,
  options: AnswerKey['options'],
  lang: Language,
): string | undefined {
  if (options) return options.find(({ id }) => id === readAs)?.wording[lang] ?? readAs;
  return lang === 'en' ? readAs : readAs?.replaceAll(',', ';').replaceAll('.', ',');
}

/** One line, or none if there is no text. */
export function captioned(caption: string, text: string | undefined): string[] {
  return text ? [`${caption}: ${text}`] : [];
}
