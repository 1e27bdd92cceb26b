import type { Language } from '../../common/language.js';
import { markdownToTerminal } from '../../render/terminal.js';
import type { PartResult } from '../grading/result.js';
import { explanationOf } from './explanation.js';
import { REPORT_WORDS } from './words.js';

/** A part's verdict as lines of plain text: the answer, how it was read, why, and the instructor's comment. */
export function verdictLines(part: PartResult, lang: Language): string[] {
  const words = REPORT_WORDS[lang];
  const { remarks, feedback } = explanationOf(part, lang);
  return [
    words.parts[part.status],
    ...captioned(words.answer, part.answer),
    ...captioned(words.readAs, part.mark?.readAs),
    ...remarks,
    ...(feedback ? [markdownToTerminal(feedback).trim()] : []),
    ...captioned(words.comment, part.override?.comment),
  ];
}

/** One line, or none if there is no text. */
export function captioned(caption: string, text: string | undefined): string[] {
  return text ? [`${caption}: ${text}`] : [];
}
