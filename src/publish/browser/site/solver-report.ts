// What the solver's page shows for a problem. It is plain data and uses no DOM, so that a worker can make it.
import type { Language, Localized } from '../../../common/language.js';
import { messageOf, UserError } from '../../../common/user-error.js';
import { timeSeriesChart } from '../../../engine/systems/charts.js';
import { unlessUndefined } from '../../../engine/systems/values.js';
import { solveTyped, type WordedSolution } from '../../../exercise/solve-text.js';
import { toDouble } from '../../../math/double.js';
import { plotToSvg } from '../../../render/plots/index.js';
import { inlineTextToHtml, richTextToHtml } from '../../../render/rich-text.js';

export interface Request {
  readonly text: string;
  readonly lang: Language;
}

/** The refusal is text; the steps and the plot are HTML. */
export type Report =
  | { readonly refusal: string }
  | { readonly steps: readonly { readonly title: string; readonly body: string }[]; readonly plot: string | undefined };

const TOO_LONG: Localized = {
  en: 'the formulas of its solution are too long to show',
  'pt-BR': 'as fórmulas da resolução são longas demais para serem exibidas',
};

function plotOf({ sequences, terms }: WordedSolution, lang: Language): string | undefined {
  const moments = terms?.rows.map((row, k) => [terms.firstIndex + k, row.map(toDouble)] as const);
  if (!moments || moments.length < 2 || !moments.every(([, state]) => state.every(Number.isFinite))) return undefined;
  return plotToSvg(timeSeriesChart(sequences, 'discrete', moments, lang), lang);
}

export function reportOn({ text, lang }: Request): Report {
  try {
    const solution = solveTyped([text], lang);
    const steps = unlessUndefined(() =>
      solution.steps.map(({ title, body }) => ({
        title: inlineTextToHtml(title, lang),
        body: richTextToHtml(body, lang),
      })),
    );
    return steps ? { steps, plot: unlessUndefined(() => plotOf(solution, lang)) } : { refusal: TOO_LONG[lang] };
  } catch (error) {
    if (!(error instanceof UserError)) console.error(error);
    return { refusal: messageOf(error) };
  }
}
