import type { Language, Localized } from '../../common/language.js';
import { compile } from '../../math/double.js';
import { symbolsOf } from '../../math/expression.js';
import type { Chart, Point, Series } from '../plot.js';
import { range } from './arithmetic.js';
import type { SolvedProblem } from './problem.js';

const MAX_MARKED = 60;
const MAX_PLOTTED = 2000;

const DESCRIPTIONS: Localized<(term: string, span: readonly [number, number], isFamily: boolean) => string> = {
  en: (term, [from, to], isFamily) =>
    `${isFamily ? 'Solutions for several values of the constants' : 'The terms'}: ${term} from index ${from} to ${to}`,
  'pt-BR': (term, [from, to], isFamily) =>
    `${isFamily ? 'Soluções para vários valores das constantes' : 'Os termos'}: ${term} do índice ${from} ao ${to}`,
};

/** Values of the free constants for a few members of the family. */
function sampleConstants(count: number): number[][] {
  if (count <= 1) return count === 0 ? [[]] : [[1], [2], [-1]];
  const positions = range(0, count);
  const units = positions.slice(0, 2).map((one) => positions.map((k) => Number(k === one)));
  return [...units, positions.map((k) => (k % 2 === 0 ? -1 : 2))];
}

/** The terms up to `last`, or several solutions if constants are free. */
export function plotSolution({ closedForm, form, start }: SolvedProblem, last: number, lang: Language): Chart {
  const { name, variable } = form;
  const free = symbolsOf(closedForm)
    .filter((each) => each !== variable)
    .sort();
  const valueAt = compile(closedForm, [variable, ...free]);
  const stride = Math.ceil((last - start + 1) / MAX_PLOTTED);
  const indices = range(0, Math.floor((last - start) / stride) + 1).map((k) => start + k * stride);
  const series = sampleConstants(free.length).map(
    (values): Series => ({
      style: indices.length > MAX_MARKED ? 'line' : 'linked-points',
      points: indices.map((index): Point => [index, valueAt([index, ...values])]),
      ...(free.length > 0 && {
        label: free.map((each, k) => `${each.replace(/(\d+)$/, '_{$1}')} = ${values[k]}`.replace('-', '−')).join(', '),
      }),
    }),
  );
  const label = `${name}_${variable}`;
  return {
    type: 'chart',
    description: DESCRIPTIONS[lang](label, [start, last], free.length > 0),
    x: { label: variable, wholeTicks: true },
    y: { label },
    series,
  };
}
