import type { Language } from '../../common/language.js';
import { add, divide, multiply, power, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { asWritten, isLiteral, MINUS_ONE, ONE, symbol } from '../../math/nodes.js';
import { toTex } from '../../math/print.js';
import { expand, substitute } from '../../math/rewrite.js';
import type { Step } from '../explanation.js';
import { equals } from '../maps/steps/notation.js';
import type { QAlgebra, QExponential, QLogarithm } from './index.js';
import { isPositive, qLog } from './operations.js';
import { WORDS } from './words.js';

const minus = (a: Expr, b: Expr): Expr => asWritten.add(a, asWritten.multiply(MINUS_ONE, b));
const over = (a: Expr, b: Expr): Expr => asWritten.multiply(a, asWritten.power(b, MINUS_ONE));

function operand(value: Expr, lang: Language): string {
  const tex = toTex(value, lang);
  return value.type === 'sum' || tex.startsWith('-') ? `\\left(${tex}\\right)` : tex;
}

/** Factor by factor: printed as one product, fractions would pile up three deep. */
function writtenProduct(factors: readonly Expr[], lang: Language): string {
  return factors.map((factor) => operand(factor, lang)).join(' \\cdot ');
}

function writtenSum(q: Expr, a: Expr, b: Expr, lang: Language): string {
  return `${toTex(a, lang)} + ${operand(b, lang)} + ${writtenProduct([q, a, b], lang)}`;
}

function writtenBase(q: Expr, x: Expr, lang: Language): string {
  return `1 + ${writtenProduct([q, x], lang)}`;
}

export function logarithmSteps(q: Expr, at: Expr, { formula, value, finiteLimit }: QLogarithm, lang: Language): Step[] {
  const words = WORDS[lang];
  const tex = (expr: Expr): string => toTex(expr, lang);
  const t = symbol('t');
  const primitive = finiteLimit ? divide(power(t, q), q) : qLog(q, t);
  const integral = `\\int_1^x ${tex(power(t, subtract(q, ONE)))}\\,dt = \\left[${tex(primitive)}\\right]_1^x`;
  const steps = [
    { title: words.integrate, body: `$$\\ln_q(x) = ${integral} = ${tex(formula)}.$$` },
    {
      title: words.evaluate,
      body: `$$\\ln_q\\!\\left(${tex(at)}\\right) = ${tex(substitute(formula, { x: at }, asWritten))} ${equals(value, lang)}.$$`,
    },
  ];
  if (!finiteLimit) return steps;
  const end = isPositive(q) ? '0^+' : '\\infty';
  const reason = words.vanishes(isPositive(q), tex(power(symbol('x'), q)), end);
  const limit = `$$\\lim_{x \\to ${end}} \\ln_q(x) = -\\frac{1}{q} ${equals(finiteLimit, lang)}.$$`;
  return [...steps, { title: words.limit, body: `${reason} ${limit}` }];
}

export function exponentialSteps(
  q: Expr,
  at: Expr,
  { formula, value, eulerNumber }: QExponential,
  lang: Language,
): Step[] {
  const words = WORDS[lang];
  const evaluate = (x: Expr, result: Expr): string => {
    const base = add(ONE, multiply(q, x));
    const name = `e_q\\!\\left(${toTex(x, lang)}\\right)`;
    if (isLiteral(q, 0)) return `$$${name} ${equals(result, lang)}.$$`;
    const opening = words.base(`${writtenBase(q, x, lang)} = ${toTex(base, lang)}`);
    if (!isPositive(base)) return `${opening} ${words.cutOff} $${name} = 0$.`;
    const raised = toTex(asWritten.power(base, divide(ONE, q)), lang);
    const isWorkedOut = raised !== toTex(result, lang);
    return `${opening} ${words.positive} $$${name} ${isWorkedOut ? `= ${raised} ` : ''}${equals(result, lang)}.$$`;
  };
  return [
    { title: words.invert, body: `${words.solving} $$y = e_q(x) = ${toTex(formula, lang)}.$$` },
    { title: words.evaluate, body: evaluate(at, value) },
    { title: words.euler, body: evaluate(ONE, eulerNumber) },
  ];
}

export function algebraSteps(q: Expr, [a, b]: readonly [Expr, Expr], result: QAlgebra, lang: Language): Step[] {
  const words = WORDS[lang];
  const tex = (expr: Expr): string => toTex(expr, lang);
  const root = (base: Expr): Expr => asWritten.power(base, divide(ONE, q));
  const [aToQ, bToQ] = [power(a, q), power(b, q)];
  const isOrdinary = isLiteral(q, 0);
  const rows: [operator: string, written: string, value: Expr][] = [
    ['oplus', writtenSum(q, a, b, lang), result.sum],
    ['ominus', `\\frac{${tex(minus(a, b))}}{${writtenBase(q, b, lang)}}`, result.difference],
    ['otimes', tex(isOrdinary ? asWritten.multiply(a, b) : root(asWritten.add(aToQ, bToQ, MINUS_ONE))), result.product],
    ['oslash', tex(isOrdinary ? over(a, b) : root(asWritten.add(minus(aToQ, bToQ), ONE))), result.quotient],
  ];
  const lines = rows.map(([operator, written, value]) => `a \\${operator}_q b &= ${written} ${equals(value, lang)}`);
  const [logA, logB] = [expand(qLog(q, a)), expand(qLog(q, b))];
  const logs = words.logs(`\\ln_q(a) ${equals(logA, lang)}`, `\\ln_q(b) ${equals(logB, lang)}`);
  const sum = `\\ln_q(a) \\oplus_q \\ln_q(b) = ${writtenSum(q, logA, logB, lang)}`;
  return [
    { title: words.operations, body: `$$\\begin{aligned} ${lines.join(' \\\\[3pt] ')} \\end{aligned}$$` },
    { title: words.logOfProduct, body: `${logs} $$\\ln_q(ab) = ${sum} ${equals(result.logOfProduct, lang)}.$$` },
  ];
}
