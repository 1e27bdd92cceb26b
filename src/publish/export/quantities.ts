// The numbers that stand for an answer on a platform that judges only numbers.
import type { AnswerKey, AnswerValue, Domain } from '../../answers/types.js';
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { monic, polynomialFromExpr } from '../../engine/polynomial/index.js';
import { add, divide, multiply, negate, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import { allNodes, type Equation, type Expr, type Interval, structureKey, symbolsOf } from '../../math/expression.js';
import { complexValue, isReal, rationalValue } from '../../math/measure.js';
import { equation, fraction, integer, rational, symbol } from '../../math/nodes.js';
import { parse } from '../../math/parse.js';
import { toTex } from '../../math/print.js';
import { roundToSignificant } from '../../math/rational.js';
import { rewrite, simplify, substitute } from '../../math/rewrite.js';
import { EXPORT_WORDS } from './words.js';

export interface Quantity {
  /** Markdown; empty for a lone number. */
  readonly label: string;
  readonly value: Expr;
  /** Widens a relative tolerance, since rounding errors in a closed form grow with the index. */
  readonly growth?: number;
}

export interface Restatement {
  readonly quantities: readonly Quantity[];
  /** Added to the question. */
  readonly instruction?: string;
  /** Reported to the instructor. */
  readonly change?: string;
}

const SAMPLES = 2;
const SAMPLE_INDICES = [2, 5, 3, 4, 6];
const SAMPLE_DISTANCES = [1, 3, 2, 4, 5];
const SAMPLE_EIGHTHS = [2, 4, 6, 1, 3];
const SAMPLE_STEP = 3;

/** Undefined where no numbers can stand for the answer. */
export function restate(key: AnswerKey, answer: AnswerValue, lang: Language): Restatement | undefined {
  const words = EXPORT_WORDS[lang];
  const numbered = (values: readonly Expr[], label: (position: number) => string): Quantity[] =>
    values.map((value, k) => ({ label: label(k + 1), value }));
  switch (key.kind) {
    case 'number':
      return { quantities: [{ label: '', value: answer as Expr }] };
    case 'sequence':
      return { quantities: numbered(answer as Expr[], words.item) };
    case 'matrix':
      return {
        quantities: (answer as Expr[][]).flatMap((row, r) => numbered(row, (column) => words.entry(r + 1, column))),
      };
    case 'set':
      return {
        quantities: numbered((answer as Expr[]).toSorted(inReadingOrder), words.item),
        instruction: (answer as Expr[]).every(isReal) ? words.increasing : words.increasingComplex,
        change: 'a set is asked in increasing order, which shows its size',
      };
    case 'interval':
      return {
        quantities: numbered(
          (answer as Interval[]).flatMap(({ from, to }) => [from, to]).filter(isFiniteEnd),
          words.end,
        ),
        instruction: words.ends,
        change: 'an interval is asked by its finite ends',
      };
    case 'formula':
      return sampleFormula(simplify(answer as Expr), key.variables ?? {}, lang);
    case 'recurrence':
      return takeOneStep(answer as Equation, lang);
    case 'equation':
      return askCoefficients(answer as Equation, lang);
    default:
      return undefined;
  }
}

function inReadingOrder(a: Expr, b: Expr): number {
  const [x, y] = [complexValue(a), complexValue(b)];
  return x.re.compare(y.re) || x.im.compare(y.im);
}

function isFiniteEnd(end: Expr): boolean {
  return Number.isFinite(toDouble(end));
}

function stated(values: readonly Equation[], lang: Language): string {
  return values.map((each) => `$${toTex(each, lang)}$`).join(lang === 'en' ? ', ' : '; ');
}

/** The points to try, in order. Only the first two are needed, unless the formula is undefined or zero there. */
function samplePoints(domain: Domain, offset: number): Expr[] {
  if (domain === 'natural') return SAMPLE_INDICES.map((index) => integer(index + offset));
  const distances = SAMPLE_DISTANCES.map((distance) => integer(distance + offset));
  if (typeof domain === 'string') return distances;
  const [from, to] = [parse(String(domain.from)), parse(String(domain.to))];
  if (!isFiniteEnd(from)) return isFiniteEnd(to) ? distances.map((distance) => subtract(to, distance)) : distances;
  const steps = isFiniteEnd(to)
    ? SAMPLE_EIGHTHS.map((eighths) => multiply(subtract(to, from), fraction(eighths, 8)))
    : distances;
  return steps.map((step) => {
    const inside = rationalValue(add(from, step));
    const short = [2, 4, 8].map((digits) => roundToSignificant(inside, digits));
    return rational(short.find((x) => x.valueOf() > toDouble(from) && x.valueOf() < toDouble(to)) ?? inside, 'decimal');
  });
}

function sampleFormula(formula: Expr, variables: Readonly<Record<string, Domain>>, lang: Language): Restatement {
  const words = EXPORT_WORDS[lang];
  const axes = Object.entries(variables).map(([name, domain], k) => ({ name, points: samplePoints(domain, k) }));
  const candidates = SAMPLE_INDICES.flatMap((index, sample) => {
    const point = axes.map(({ name, points }) => [name, points[sample] as Expr] as const);
    const label = words.valueAt(
      stated(
        point.map(([name, value]) => equation(symbol(name), value)),
        lang,
      ),
    );
    const found = definedValue(formula, Object.fromEntries(point));
    return found ? [{ label, ...found, growth: index + 1 }] : [];
  });
  // A zero is an easy guess, and leaves a relative tolerance no room for a rounded closed form.
  const distinct = candidates.filter(({ label }, k) => candidates.findIndex((each) => each.label === label) === k);
  const quantities = distinct.toSorted((a, b) => Number(a.isZero) - Number(b.isZero)).slice(0, SAMPLES);
  return { quantities, instruction: words.formula, change: 'a formula is asked by its values at two stated points' };
}

function definedValue(formula: Expr, point: Record<string, Expr>): { value: Expr; isZero: boolean } | undefined {
  try {
    const value = substitute(formula, point);
    const { re, im } = complexValue(value);
    return { value, isZero: re.n === 0n && im.n === 0n };
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function takeOneStep({ left, right }: Equation, lang: Language): Restatement | undefined {
  const words = EXPORT_WORDS[lang];
  const general = subtract(simplify(left), simplify(right));
  const residual = substitute(
    general,
    Object.fromEntries(symbolsOf(general).map((name) => [name, integer(SAMPLE_STEP)])),
  );
  const found = allNodes(residual).filter((node) => node.type === 'term');
  const terms = [...new Map(found.map((term) => [structureKey(term), term])).values()].sort(
    (a, b) => toDouble(a.index) - toDouble(b.index),
  );
  const next = terms.pop();
  if (!next) return undefined;
  const given = terms.map((term, k) => equation(term, integer(700 + 400 * k)));
  const values = new Map([...given, equation(next, symbol('z'))].map((each) => [structureKey(each.left), each.right]));
  const [constant, slope, ...higher] =
    polynomialFromExpr(
      rewrite(residual, (node) => values.get(structureKey(node))),
      'z',
    ) ?? [];
  if (!constant || !slope || higher.length > 0) return undefined;
  return {
    quantities: [
      { label: words.nextTerm(toTex(next, lang), stated(given, lang)), value: negate(divide(constant, slope)) },
    ],
    instruction: words.recurrence,
    change: 'a recurrence is asked by one step from stated values',
  };
}

function askCoefficients({ left, right }: Equation, lang: Language): Restatement | undefined {
  const words = EXPORT_WORDS[lang];
  const residual = subtract(simplify(left), simplify(right));
  const [unknown, ...others] = symbolsOf(residual);
  const polynomial = unknown && others.length === 0 ? polynomialFromExpr(residual, unknown) : undefined;
  if (!polynomial) return undefined;
  const quantities = monic(polynomial)
    .slice(0, -1)
    .map((value, degree) => ({ label: words.coefficient(degree), value }));
  return {
    quantities: quantities.reverse(),
    instruction: words.monic,
    change: 'an equation is asked by its coefficients',
  };
}
