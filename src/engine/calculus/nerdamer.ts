// The one door to nerdamer. It sees only polynomials with rational coefficients in the names v0, v1 and so on, built
// from authors' formulas, and nothing that it returns is believed before it is checked.
import { compile } from '../../math/double.js';
import { type Expr, symbolsOf } from '../../math/expression.js';
import { termsOf } from '../../math/nodes.js';
import { parse } from '../../math/parse.js';
import { toText } from '../../math/print.js';
import { loadNerdamer } from './load-nerdamer.cjs';

/** nerdamer cannot be interrupted, and takes seconds on larger polynomials. */
const MAX_TERMS = 16;
const MAX_REMEMBERED = 2000;
const remembered = new Map<string, Expr>();

/** The factors of an expanded polynomial, or the polynomial itself where nerdamer fails or errs. */
export function factorPolynomial(polynomial: Expr): Expr {
  if (polynomial.type !== 'sum' || polynomial.terms.length > MAX_TERMS) return polynomial;
  const source = toText(polynomial);
  const result = remembered.get(source) ?? checked(askNerdamer(`factor(${source})`), polynomial);
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(source, result);
  return result;
}

function askNerdamer(source: string): Expr | undefined {
  const nerdamer = loadNerdamer();
  const { Settings } = nerdamer.getCore();
  const settings = { ...Settings };
  try {
    return parse(nerdamer(source).text('fractions'));
  } catch {
    return undefined;
  } finally {
    // An error leaves the settings as they were in mid-calculation, and every call adds to a history.
    Object.assign(Settings, settings);
    nerdamer.flush();
  }
}

function checked(candidate: Expr | undefined, polynomial: Expr): Expr {
  const names = symbolsOf(polynomial);
  if (!candidate || symbolsOf(candidate).some((name) => !names.includes(name))) return polynomial;
  const agrees = [1, 2, 3, 4, 5].every((trial) => {
    const point = names.map((_, k) => 2 * Math.sin(trial * 7.3 + k * trial * 1.9));
    const terms = termsOf(polynomial).map((each) => compile(each, names)(point));
    const gap = terms.reduce((rest, value) => rest - value, compile(candidate, names)(point));
    return Math.abs(gap) <= 1e-12 * Math.hypot(...terms);
  });
  return agrees ? candidate : polynomial;
}
