import type Fraction from 'fraction.js';

// biome-ignore format: one family a row
export const FUNCTION_NAMES = [
  'ln', 'log10', 'abs', 'sign', 'floor', 'ceil', 'factorial', 'binomial',
  'sin', 'cos', 'tan', 'cot', 'sec', 'csc', 'asin', 'acos', 'atan', 'acot', 'asec', 'acsc',
  'sinh', 'cosh', 'tanh', 'coth', 'sech', 'csch', 'asinh', 'acosh', 'atanh', 'acoth', 'asech', 'acsch',
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

const CONSTANT_NAMES = ['e', 'i', 'pi', 'inf'] as const;
export type ConstantName = (typeof CONSTANT_NAMES)[number];

/**
 * How a number came about, which decides how it prints. Arithmetic passes on the later of two styles.
 * `fraction`: exact, as 5/4. `decimal`: exact, as 1.25 where that ends. `approximate`: from a numerical method.
 */
export type NumberStyle = 'fraction' | 'decimal' | 'approximate';

export interface NumberNode {
  readonly type: 'number';
  readonly value: Fraction;
  readonly style: NumberStyle;
}

/** A term of an unknown sequence, such as y(n+1). */
export interface TermNode {
  readonly type: 'term';
  readonly name: string;
  readonly index: Expr;
}

/**
 * An immutable formula. `a - b` is a sum with the product (-1)·b, `a / b` a product with the power b^-1,
 * `sqrt(x)` the power x^(1/2), and `exp(x)` a power of the constant e.
 */
export type Expr =
  | NumberNode
  | TermNode
  | { readonly type: 'constant'; readonly name: ConstantName }
  | { readonly type: 'symbol'; readonly name: string }
  | { readonly type: 'sum'; readonly terms: readonly Expr[] }
  | { readonly type: 'product'; readonly factors: readonly Expr[] }
  | { readonly type: 'power'; readonly base: Expr; readonly exponent: Expr }
  | { readonly type: 'call'; readonly name: FunctionName; readonly args: readonly Expr[] };

export interface Equation {
  readonly type: 'equation';
  readonly left: Expr;
  readonly right: Expr;
}

/** One piece of a subset of the real line. An unbounded end is the constant inf, or its negative. */
export interface Interval {
  readonly type: 'interval';
  readonly from: Expr;
  readonly to: Expr;
  readonly includesFrom: boolean;
  readonly includesTo: boolean;
}

export function isFunctionName(name: string): name is FunctionName {
  return (FUNCTION_NAMES as readonly string[]).includes(name);
}

export function isConstantName(name: string): name is ConstantName {
  return (CONSTANT_NAMES as readonly string[]).includes(name);
}

export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.type) {
    case 'sum':
      return expr.terms;
    case 'product':
      return expr.factors;
    case 'power':
      return [expr.base, expr.exponent];
    case 'call':
      return expr.args;
    case 'term':
      return [expr.index];
    default:
      return [];
  }
}

export function someNode(expr: Expr, test: (node: Expr) => boolean): boolean {
  return test(expr) || childrenOf(expr).some((child) => someNode(child, test));
}

export function allNodes(expr: Expr): Expr[] {
  const nodes: Expr[] = [];
  const visit = (node: Expr): void => {
    nodes.push(node);
    for (const child of childrenOf(node)) visit(child);
  };
  visit(expr);
  return nodes;
}

/** The names of the free symbols, in order of first appearance. */
export function symbolsOf(expr: Expr): string[] {
  const symbols = allNodes(expr).filter((node) => node.type === 'symbol');
  return [...new Set(symbols.map(({ name }) => name))];
}

export function dependsOn(expr: Expr, name: string): boolean {
  return someNode(expr, (node) => node.type === 'symbol' && node.name === name);
}

export function isConstant(expr: Expr): boolean {
  return !someNode(expr, ({ type }) => type === 'symbol' || type === 'term');
}

export function isApproximate(expr: Expr): boolean {
  return someNode(expr, (node) => node.type === 'number' && node.style === 'approximate');
}

/** Equal for two trees of the same structure and values, whatever the styles of their numbers. */
export function structureKey(expr: Expr): string {
  if (expr.type === 'number') return `${expr.value.s * expr.value.n}/${expr.value.d}`;
  const name = 'name' in expr ? expr.name : '';
  return `${expr.type}:${name}(${childrenOf(expr).map(structureKey).join()})`;
}
