// The taught methods for a differential equation of first order. Each gives a derivation, or passes.
import { add, divide, multiply, negate, power, splitCoefficient, subtract } from '../../math/algebra.js';
import { compile, toDouble } from '../../math/double.js';
import { dependsOn, type Expr, isConstant } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { integer, isLiteral, isWhole, ONE, symbol, termsOf, ZERO } from '../../math/nodes.js';
import { decimalPlaces } from '../../math/rational.js';
import { expand, rewrite, substitute } from '../../math/rewrite.js';
import { degreeOf, polynomialFromExpr } from '../polynomial/index.js';
import type { Derivation } from './derivation.js';
import type { InitialValueProblem } from './problem.js';
import { antiderivative } from './symbolic/antiderivative.js';
import { coefficientAt, exponential, linearParts, powerTerms, splitFactors } from './symbolic/terms.js';
import { zerosOf } from './symbolic/zeros.js';

const METHODS = [atRest, byIntegration, asLinear, byClock, asBernoulli, byLogarithm, byShift];
const NEW_UNKNOWNS = ['v', 'u', 'w'];
const NEW_TIME = 'tau';

export function derive(problem: InitialValueProblem): Derivation | undefined {
  for (const method of METHODS) {
    const derivation = method(problem);
    if (derivation) return derivation;
  }
  return undefined;
}

function integralFromStart(integrand: Expr, { time, startTime }: InitialValueProblem): Expr | undefined {
  const integral = antiderivative(integrand, time);
  if (!integral || !Number.isFinite(compile(integral, [time])([toDouble(startTime)]))) return undefined;
  return subtract(integral, substitute(integral, { [time]: startTime }));
}

function freshUnknown({ unknown }: InitialValueProblem): string {
  return NEW_UNKNOWNS[(NEW_UNKNOWNS.indexOf(unknown) + 1) % NEW_UNKNOWNS.length] ?? unknown;
}

function atRest(problem: InitialValueProblem): Derivation | undefined {
  const { rate, unknown, time, startTime, startValue } = problem;
  if (!Number.isFinite(compile(rate, [time, unknown])([toDouble(startTime) + 1, toDouble(startValue)])))
    return undefined;
  const isStill = isLiteral(expand(substitute(rate, { [unknown]: startValue })), 0);
  return isStill ? { method: 'rest', problem, formula: startValue } : undefined;
}

function byIntegration(problem: InitialValueProblem): Derivation | undefined {
  const change = dependsOn(problem.rate, problem.unknown) ? undefined : integralFromStart(problem.rate, problem);
  return change && { method: 'integration', problem, formula: add(problem.startValue, change) };
}

function asLinear(problem: InitialValueProblem): Derivation | undefined {
  const [coefficient, source] = linearParts(problem.rate, problem.unknown) ?? [];
  const exponent = coefficient && integralFromStart(coefficient, problem);
  if (!coefficient || !source || !exponent) return undefined;
  const [growth, factor] = [exponential(exponent), exponential(negate(exponent))];
  if (isLiteral(source, 0))
    return { method: 'separation', problem, coefficient, exponent, formula: multiply(problem.startValue, growth) };
  const integral = integralFromStart(multiply(factor, source), problem);
  if (!integral) return undefined;
  const terms = termsOf(add(integral, problem.startValue)).map((term) => multiply(term, growth));
  const formula = sumWithPlusFirst(terms);
  return { method: 'integrating-factor', problem, coefficient, source, factor, integral, formula };
}

/** 3 - 2 e^-t, not -2 e^-t + 3. */
function sumWithPlusFirst(terms: readonly Expr[]): Expr {
  const leader = terms.find((term) => splitCoefficient(term)[0].value.s > 0n);
  return add(leader ?? ZERO, ...terms.filter((term) => term !== leader));
}

function byClock(problem: InitialValueProblem): Derivation | undefined {
  const { rate, unknown, time } = problem;
  const [speed, law] = splitFactors(rate, unknown);
  // A lone power of the unknown is solved more plainly by substitution.
  if (isConstant(speed) || dependsOn(law, time) || powerTerms(law, unknown)?.length === 1) return undefined;
  const clock = integralFromStart(speed, problem);
  const inner = clock && derive({ ...problem, rate: law, time: NEW_TIME, startTime: ZERO });
  if (!clock || !inner) return undefined;
  const inTime = (formula: Expr): Expr => substitute(formula, { [NEW_TIME]: clock });
  const barrier = inner.barrier && { ...inner.barrier, formula: inTime(inner.barrier.formula) };
  return { method: 'clock', problem, speed, clock, inner, formula: inTime(inner.formula), barrier };
}

/** y' = a y + b y^n, through v = y^(1 - n). */
function asBernoulli(problem: InitialValueProblem): Derivation | undefined {
  const terms = powerTerms(problem.rate, problem.unknown) ?? [];
  const [nonlinear, ...others] = terms.filter(({ exponent }) => !isLiteral(exponent, 1));
  if (!nonlinear || others.length > 0 || isLiteral(nonlinear.exponent, 0)) return undefined;
  const degree = subtract(ONE, nonlinear.exponent);
  const sign = compare(problem.startValue, ZERO);
  if (sign === 0 || (sign < 0 && !isWhole(degree))) return undefined;

  const unknown = freshUnknown(problem);
  const linear = add(multiply(coefficientAt(terms, 1), symbol(unknown)), nonlinear.coefficient);
  const startValue = power(problem.startValue, degree);
  const inner = derive({ ...problem, unknown, rate: expand(multiply(degree, linear)), startValue });
  if (!inner) return undefined;
  const size = rootOf(expand(multiply(power(integer(sign), degree), inner.formula)), degree, problem.time);
  return {
    method: 'bernoulli',
    problem,
    replacement: power(symbol(problem.unknown), degree),
    inner,
    formula: multiply(integer(sign), size),
    barrier: { formula: inner.formula, blowsUp: compare(degree, ZERO) < 0 },
  };
}

/** v^(1/degree). Under a fraction bar it is scaled to the usual form: K/(1 + C e^-rt), or 2/(3 + C e^-rt) for K = 2/3. */
function rootOf(v: Expr, degree: Expr, time: string): Expr {
  const exponent = divide(ONE, degree);
  const level = add(...termsOf(v).filter((term) => !dependsOn(term, time)));
  if (compare(degree, ZERO) > 0 || compare(level, ZERO) <= 0) return power(v, exponent);
  const ceiling = divide(ONE, level);
  const scale = isLiteral(degree, -1) ? multiply(ceiling, denominatorShown(ceiling)) : ceiling;
  const scaled = [level, ...termsOf(subtract(v, level))].map((term) => multiply(scale, term));
  return multiply(power(scale, negate(exponent)), power(add(...scaled), exponent));
}

/** The 3 of 2/3, but 1 for a number that prints as a decimal. */
function denominatorShown(value: Expr): Expr {
  if (value.type !== 'number' || value.style === 'approximate') return ONE;
  return value.style === 'decimal' && decimalPlaces(value.value) !== undefined ? ONE : integer(value.value.d);
}

/** y' = y (a ln y + b), through v = ln y. */
function byLogarithm(problem: InitialValueProblem): Derivation | undefined {
  const [y, unknown] = [symbol(problem.unknown), freshUnknown(problem)];
  if (compare(problem.startValue, ZERO) <= 0) return undefined;
  const replaceLogarithm = (node: Expr): Expr | undefined => {
    const [argument] = node.type === 'call' && node.name === 'ln' ? node.args : [];
    const [only, ...others] = (argument && powerTerms(argument, problem.unknown)) ?? [];
    if (!only || others.length > 0) return undefined;
    return add(call('ln', only.coefficient), multiply(only.exponent, symbol(unknown)));
  };
  const rate = expand(divide(rewrite(problem.rate, replaceLogarithm), y));
  if (dependsOn(rate, problem.unknown) || !linearParts(rate, unknown)) return undefined;
  const inner = derive({ ...problem, unknown, rate, startValue: call('ln', problem.startValue) });
  return (
    inner && { method: 'logarithm', problem, replacement: call('ln', y), inner, formula: exponential(inner.formula) }
  );
}

/** A quadratic right side with an equilibrium: the distance from it obeys a Bernoulli equation. */
function byShift(problem: InitialValueProblem): Derivation | undefined {
  const isQuadratic = degreeOf(polynomialFromExpr(problem.rate, problem.unknown) ?? []) === 2;
  const [level] = isQuadratic ? zerosOf(problem.rate, problem.unknown) : [];
  if (!level) return undefined;
  const unknown = freshUnknown(problem);
  const rate = expand(substitute(problem.rate, { [problem.unknown]: add(symbol(unknown), level) }));
  const inner = asBernoulli({ ...problem, unknown, rate, startValue: subtract(problem.startValue, level) });
  if (!inner) return undefined;
  const replacement = subtract(symbol(problem.unknown), level);
  return { method: 'shift', problem, replacement, inner, formula: add(level, inner.formula), barrier: inner.barrier };
}
