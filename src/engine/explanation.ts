import type { Language } from '../common/language.js';
import type { Plot } from './plot.js';

/** One step of a worked solution. Both fields are Markdown, with TeX between `$` or `$$`. */
export interface Step {
  readonly title: string;
  readonly body: string;
}

/** A result that can tell how it was reached. The words are written only when asked for. */
export interface Explained {
  steps(lang: Language): Step[];
}

export interface Plottable {
  plot(lang: Language): Plot;
}

/** Each formula on a line of its own, in the body of a step. */
export function display(...formulas: readonly string[]): string {
  return formulas.map((formula) => `\n\n$$${formula}$$\n\n`).join('');
}
