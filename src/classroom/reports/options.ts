import type { Language } from '../../common/language.js';
import type { ReportProgress } from '../progress.js';

export interface ReportOptions {
  /** The folder to write in. */
  readonly out: string;
  /** Without it, nothing meant for a student shows a value of the key. */
  readonly release: boolean;
  /** The language of the report's own words: the sheet's, unless `--lang` is given. */
  readonly lang: Language;
  /** The percentage of `--min-score`. */
  readonly minScore?: number | undefined;
  readonly onProgress?: ReportProgress | undefined;
}
