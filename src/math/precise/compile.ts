// Turns a formula, as written, into a function. Call the result inside `decide` or `attempt`, which set the precision.
import { UserError } from '../../common/user-error.js';
import type { ConstantName, Expr } from '../expression.js';
import { isNamedConstant } from '../nodes.js';
import { gcd } from '../rational.js';
import { spend } from './budget.js';
import type { Complex } from './complex.js';
import * as complex from './complex.js';
import { pi } from './elementary.js';
import type { Extended, Infinite } from './extended.js';
import * as extended from './extended.js';
import { hoisted } from './precision.js';
import { fromFraction, sign, UNDEFINED } from './real.js';

export type Point = readonly Complex[];
/** Undefined where the formula has no finite value. */
export type Evaluator = (point: Point) => Complex | undefined;

type Step = (point: Point) => Extended;

interface Compiled {
  readonly step: Step;
  readonly isConstant: boolean;
}

const CONSTANTS: Readonly<Record<ConstantName, () => Extended>> = {
  e: () => complex.exp(complex.ONE),
  i: () => complex.I,
  pi: () => complex.fromReal(pi()),
  inf: () => 'inf',
};
const MAX_ROOT_BITS = 128;
const COMPILING_COST = 6;

/** The point gives the variables' values, in their order. */
export function compile(expr: Expr, variables: readonly string[]): Evaluator {
  const { step } = compileNode(expr, variables);
  return (point) => {
    const value = valueAt(step, point);
    return typeof value === 'string' ? undefined : value;
  };
}

export function compileConstant(constant: Expr): () => Complex | Infinite | undefined {
  const { step } = compileNode(constant, []);
  return () => valueAt(step, []);
}

function valueAt(step: Step, point: Point): Complex | Infinite | undefined {
  try {
    const value = step(point);
    return value === 'pole' ? undefined : value;
  } catch (error) {
    if (error === UNDEFINED) return undefined;
    throw error;
  }
}

function compileNode(expr: Expr, variables: readonly string[]): Compiled {
  spend(0, COMPILING_COST);
  const inner = (child: Expr): Compiled => compileNode(child, variables);
  switch (expr.type) {
    case 'number': {
      const value = complex.fromReal(fromFraction(expr.value));
      return { step: () => value, isConstant: true };
    }
    case 'constant':
      return combine([], CONSTANTS[expr.name]);
    case 'symbol': {
      const position = variables.indexOf(expr.name);
      if (position < 0) throw new UserError(`"${expr.name}" has no value`);
      return { step: (point) => point[position] ?? 'pole', isConstant: false };
    }
    case 'sum':
      return fold(expr.terms.map(inner), extended.add, complex.ZERO);
    case 'product':
      return fold(expr.factors.map(inner), extended.multiply, complex.ONE);
    case 'power':
      return isNamedConstant(expr.base, 'e')
        ? exponential(inner(expr.exponent))
        : power(inner(expr.base), inner(expr.exponent));
    case 'call': {
      const args = expr.args.map(inner);
      const [first, second] = args;
      return combine(args, (point) => extended.call(expr.name, first?.step(point) ?? 'pole', second?.step(point)));
    }
    case 'term':
      throw new UserError(`the sequence "${expr.name}" has no value`);
  }
}

function combine(operands: readonly Compiled[], step: Step): Compiled {
  const isConstant = operands.every((operand) => operand.isConstant);
  return { step: isConstant ? hoisted(() => step([])) : step, isConstant };
}

function fold(operands: readonly Compiled[], join: (a: Extended, b: Extended) => Extended, empty: Complex): Compiled {
  const constants = operands.filter((operand) => operand.isConstant);
  if (constants.length > 1 && constants.length < operands.length) {
    return fold([fold(constants, join, empty), ...operands.filter((operand) => !operand.isConstant)], join, empty);
  }
  return combine(operands, (point) => {
    spend(0);
    let total = operands[0]?.step(point) ?? empty;
    for (let k = 1; k < operands.length; k++) total = join(total, (operands[k] as Compiled).step(point));
    return total;
  });
}

function exponential(exponent: Compiled): Compiled {
  return combine([exponent], (point) => {
    const value = exponent.step(point);
    return value === 'inf' ? value : value === '-inf' ? complex.ZERO : complex.exp(extended.finite(value));
  });
}

function power(base: Compiled, exponent: Compiled): Compiled {
  const logarithm = base.isConstant ? hoisted(() => complex.ln(extended.finite(base.step([])))) : complex.ln;
  return combine([base, exponent], (point) => {
    spend(0);
    const x = base.step(point);
    const y = exponent.step(point);
    if (typeof x === 'string') return extended.infinitePower(x, y);
    const index = extended.finite(y);
    return (exponent.isConstant ? realOddRoot(x, index) : undefined) ?? complex.power(x, index, logarithm);
  });
}

/** Whoever writes (-8)^(1/3) or x^(2/3) means the real root. An exponent that varies keeps the principal branch. */
function realOddRoot(base: Complex, exponent: Complex): Complex | undefined {
  const { re } = exponent;
  if (!re.isExact || re.d === 1n || re.bits > MAX_ROOT_BITS || !complex.isReal(exponent)) return undefined;
  if (!complex.isReal(base) || sign(base.re) >= 0) return undefined;
  const shared = gcd(re.n, re.d);
  if ((re.d / shared) % 2n === 0n) return undefined;
  const size = complex.power(complex.negate(base), exponent, complex.ln);
  return (re.n / shared) % 2n === 0n ? size : complex.negate(size);
}
