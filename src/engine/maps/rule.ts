// The function f of a map x(n+1) = f(x(n)).
import { UserError } from '../../common/user-error.js';
import { compile, toDouble } from '../../math/double.js';
import { type Expr, type Interval, symbolsOf } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { interval } from '../../math/nodes.js';
import { isWithin, REAL_LINE, realValueAt, type ScalarFunction } from '../calculus/index.js';

export interface Piece {
  readonly formula: Expr;
  readonly domain: Interval;
}

export interface MapRule {
  readonly variable: string;
  /** From left to right. Most maps have one. */
  readonly pieces: readonly Piece[];
}

export function mapRule(formula: Expr, variable = 'x', domain: Interval = REAL_LINE): MapRule {
  return piecewiseRule([formula], [], variable, domain);
}

/** Each formula but the last holds up to its break, which it includes. */
export function piecewiseRule(
  formulas: readonly Expr[],
  breaks: readonly Expr[],
  variable = 'x',
  domain: Interval = REAL_LINE,
): MapRule {
  if (formulas.length !== breaks.length + 1) throw new UserError('a piecewise map needs one more formula than breaks');
  const stray = formulas.flatMap(symbolsOf).find((name) => name !== variable);
  if (stray) throw new UserError(`"${stray}" has no value in the map of ${variable}`);
  const pieces = formulas.map((formula, k) => {
    const [from, to] = [breaks[k - 1], breaks[k]];
    return {
      formula,
      domain: interval(from ?? domain.from, to ?? domain.to, !from && domain.includesFrom, !!to || domain.includesTo),
    };
  });
  if (pieces.some(({ domain: { from, to } }) => compare(from, to) >= 0))
    throw new UserError("a map's domain and breaks must be in increasing order");
  return { variable, pieces };
}

export function pieceAt({ pieces }: MapRule, x: Expr): Piece | undefined {
  return pieces.find(({ domain }) => isWithin(x, domain));
}

/** f(x), exactly, or undefined outside the domain. */
export function imageOf(rule: MapRule, x: Expr): Expr | undefined {
  const piece = pieceAt(rule, x);
  return piece && realValueAt(piece.formula, { [rule.variable]: x });
}

/** f on doubles, with NaN outside the domain. */
export function compileRule({ variable, pieces }: MapRule): ScalarFunction {
  const compiled = pieces.map(({ formula, domain }) => ({
    f: compile(formula, [variable]),
    from: toDouble(domain.from),
    to: toDouble(domain.to),
  }));
  return (x) => compiled.find(({ from, to }) => from <= x && x <= to)?.f([x]) ?? Number.NaN;
}
