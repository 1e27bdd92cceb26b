// A recurrence as an equation in plain symbols, one for each term.
import { allNodes, type Equation, type Expr, symbolsOf, type TermNode } from '../../math/expression.js';
import { asWritten, integer, isLiteral, MINUS_ONE, symbol, ZERO } from '../../math/nodes.js';
import { compile } from '../../math/precise/compile.js';
import * as complex from '../../math/precise/complex.js';
import { decide } from '../../math/precise/precision.js';
import { rewrite } from '../../math/rewrite.js';

export interface SequenceTerm {
  readonly sequence: string;
  /** Steps past the earliest term of the equation. */
  readonly offset: number;
  /** The symbol that stands for it. */
  readonly name: string;
}

export interface SequenceEquation {
  readonly index: string;
  /** Left minus right, with the index shifted so that the earliest term is at the index itself. */
  readonly residual: Expr;
  readonly terms: readonly SequenceTerm[];
  readonly sequences: readonly string[];
  readonly order: number;
  /** The first index that the equation speaks of: x(n+2) = 5 x(n+1) leaves x(0) free. */
  readonly start: number;
  /** The other symbols. */
  readonly parameters: readonly string[];
}

const MAX_OFFSET = 1000n;

export function residualOf({ left, right }: Equation): Expr {
  return asWritten.add(left, asWritten.multiply(MINUS_ONE, right));
}

export function termName(sequence: string, offset: number): string {
  return `${sequence}[${offset}]`;
}

/** Undefined unless every term is at one index plus a whole number. */
export function readSequenceEquation(equation: Equation): SequenceEquation | undefined {
  const written = withoutZeroTerms(residualOf(equation));
  const nodes = allNodes(written).filter((node) => node.type === 'term');
  const [index, another] = new Set(nodes.flatMap((node) => symbolsOf(node.index)));
  if (!index || another) return undefined;
  const offsets = nodes.flatMap((node) => offsetOf(node, index) ?? []);
  if (offsets.length < nodes.length) return undefined;

  const earliest = Math.min(...offsets);
  const terms = nodes.map(({ name: sequence }, k) => {
    const offset = (offsets[k] ?? 0) - earliest;
    return { sequence, offset, name: termName(sequence, offset) };
  });
  const replace = (node: Expr): Expr | undefined => {
    if (node.type === 'term') return symbol(terms[nodes.indexOf(node)]?.name ?? '');
    return node.type === 'symbol' && node.name === index ? asWritten.add(node, integer(-earliest)) : undefined;
  };
  return {
    index,
    residual: rewrite(written, replace, asWritten),
    terms: [...new Map(terms.map((term) => [term.name, term])).values()],
    sequences: [...new Set(terms.map(({ sequence }) => sequence))],
    order: Math.max(...offsets) - earliest,
    start: Math.max(0, earliest),
    parameters: symbolsOf(written).filter((name) => name !== index),
  };
}

/** `0 y(n)` is no term of the equation, and must not decide where its indices start. */
function withoutZeroTerms(expr: Expr): Expr {
  const factors = (node: Expr): Expr[] => (node.type === 'product' ? node.factors.flatMap(factors) : [node]);
  const isPlain = ({ type }: Expr): boolean => type === 'number' || type === 'term';
  const isZero = (node: Expr): boolean =>
    factors(node).every(isPlain) && factors(node).some((each) => isLiteral(each, 0));
  return rewrite(expr, (node) => (isZero(node) ? ZERO : undefined), asWritten);
}

function offsetOf({ index }: TermNode, variable: string): number | undefined {
  if (allNodes(index).some(({ type }) => type === 'term')) return undefined;
  const evaluate = compile(index, [variable]);
  const [offset, ...others] = decide(() =>
    [0, 1, 2, 37].map(complex.fromWhole).map((n) => {
      const value = evaluate([n]);
      return value && complex.asWhole(complex.subtract(value, n));
    }),
  );
  const isSteady = offset !== undefined && others.every((other) => other === offset);
  return isSteady && offset <= MAX_OFFSET && offset >= -MAX_OFFSET ? Number(offset) : undefined;
}
