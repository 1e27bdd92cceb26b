import type { Language } from '../../../common/language.js';
import { type Equation, type Expr, isApproximate, isConstant } from '../../../math/expression.js';
import { toApproximate } from '../../../math/measure.js';
import { integer, symbol, term } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { SolvedProblem } from '../problem.js';
import { WORDING, type Wording } from './wording.js';

/** What every step needs to write about one problem in one language. All its methods give TeX. */
export interface Writer {
  readonly problem: SolvedProblem;
  readonly words: Wording;
  tex(formula: Expr | Equation): string;
  /** `left = value`, followed by its decimals if it is irrational. */
  valued(left: string, value: Expr): string;
  /** The term at an index, or at n; `mark` is a superscript. */
  term(index?: number, mark?: string): string;
}

export function createWriter(problem: SolvedProblem, lang: Language): Writer {
  const { name, variable } = problem.form;
  const tex = (formula: Expr | Equation): string => toTex(formula, lang);
  return {
    problem,
    words: WORDING[lang],
    tex,
    valued(left, value) {
      if (isApproximate(value)) return `${left} \\approx ${tex(value)}`;
      const isPlain = value.type === 'number' || !isConstant(value);
      return `${left} = ${tex(value)}${isPlain ? '' : ` \\approx ${toTex(toApproximate(value), lang, 5)}`}`;
    },
    term(index, mark) {
      const written = tex(term(name, index === undefined ? symbol(variable) : integer(index)));
      return mark ? `${written}^{(${mark})}` : written;
    },
  };
}

const MAX_ROW_LENGTH = 150;

/** Side by side where they are short, and otherwise one under another. */
export function sideBySide(formulas: readonly string[]): string {
  const row = formulas.join(', \\qquad ');
  return row.length <= MAX_ROW_LENGTH || formulas.length === 1
    ? row
    : `\\begin{gathered} ${formulas.join(' \\\\[0.3em] ')} \\end{gathered}`;
}

export function system(equations: readonly string[]): string {
  return equations.length === 1 ? equations.join('') : `\\begin{cases} ${equations.join(' \\\\[0.3em] ')} \\end{cases}`;
}
