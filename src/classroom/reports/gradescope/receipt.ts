// What a student is told at once. It rests on how answers are written, so resubmitting cannot probe the key.
import { type Preview, previewAnswer, shapeOf } from '../../../answers/index.js';
import type { Language } from '../../../common/language.js';
import type { PartResult, StudentResult } from '../../grading/result.js';
import { type IssuedPart, partsOf } from '../../run/manifest.js';
import { readingText } from '../plain-verdict.js';
import { REPORT_WORDS } from '../words.js';
import { GRADESCOPE_WORDS } from './words.js';

interface Line {
  readonly isRead: boolean;
  readonly text: string;
}

export function receiptLines({ student, parts, review }: StudentResult, sheetLang: Language, lang: Language): string[] {
  const words = GRADESCOPE_WORDS[lang];
  const issued = partsOf(student);
  const lines = parts.map((part, k) => lineOf(part, issued[k] as IssuedPart, sheetLang, lang));
  const cautions = review.flatMap(({ reason, label }) => {
    const caution = words.cautions[reason];
    return caution ? [label ? `${label}: ${caution}` : caution] : [];
  });
  const read = lines.filter(({ isRead }) => isRead).length;
  return [
    words.received(read, lines.length),
    ...lines.map(({ text }) => text),
    ...new Set(cautions),
    ...(read < lines.length ? [words.mendAndResubmit] : []),
  ];
}

function lineOf(part: PartResult, { key }: IssuedPart, sheetLang: Language, lang: Language): Line {
  const words = REPORT_WORDS[lang];
  const { label, answer, mark } = part;
  if (!mark || mark.code === 'changed-by-spreadsheet')
    return { isRead: false, text: `${label}: ${words.parts.ungraded}` };
  // The verdict will not do: it asks for brackets only when the other reading is right. Its word on form is safe.
  const { status, readAs, message, warnings }: Pick<Preview, 'status' | 'readAs' | 'message' | 'warnings'> =
    mark.code === 'not-evaluated'
      ? { ...mark, status: 'invalid', warnings: [] }
      : previewAnswer(shapeOf(key), answer, sheetLang);
  if (status === 'blank') return { isRead: false, text: `${label}: ${words.parts.blank}` };
  if (status === 'invalid') return { isRead: false, text: `${label}: ${words.parts.invalid}. ${message}` };
  const shown = readingText(readAs, key.options, sheetLang);
  return { isRead: true, text: [`${label}: ${shown}`, ...warnings.map((each) => each.message)].join('\n    ') };
}
