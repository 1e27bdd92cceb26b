import type { Language } from '../../common/language.js';
import type { PartResult } from '../grading/result.js';
import { REPORT_WORDS } from './words.js';

/** Why a part got its score. None of it shows the key. */
export interface Explanation {
  /** Plain text. */
  readonly remarks: readonly string[];
  /** The author's words on a recognised mistake: Markdown with TeX. */
  readonly feedback?: string | undefined;
}

/** Once the instructor has set a score, the automatic reasons no longer explain it. */
export function explanationOf({ mark, override }: PartResult, lang: Language): Explanation {
  if (override?.score !== undefined) return { remarks: [REPORT_WORDS[lang].overridden] };
  return { remarks: [mark?.message, mark?.note].flatMap((text) => text ?? []), feedback: mark?.feedback };
}
