import { UserError } from '../common/user-error.js';
import { type Expr, isConstantName, isFunctionName } from './expression.js';
import { simplifying } from './functions.js';
import { type Builder, E, HALF, MINUS_ONE, numeral, symbol, term } from './nodes.js';
import { parseSyntax, type Syntax } from './syntax.js';

/** A formula in strict English notation, simplified. An unknown name is a symbol, and `y(n)` a term of a sequence. */
export function parse(source: string): Expr {
  return toFormula(parseSyntax(source), source);
}

export function applyOperator(operator: '+' | '-' | '*' | '/' | '^', left: Expr, right: Expr, builder: Builder): Expr {
  switch (operator) {
    case '+':
      return builder.add(left, right);
    case '-':
      return builder.add(left, builder.multiply(MINUS_ONE, right));
    case '*':
      return builder.multiply(left, right);
    case '/':
      return builder.multiply(left, builder.power(right, MINUS_ONE));
    case '^':
      return builder.power(left, right);
  }
}

export function isMathFunction(name: string): boolean {
  return name === 'sqrt' || name === 'exp' || isFunctionName(name);
}

/** A mathematical function of the arguments; any other name is taken for a sequence. */
export function applyName(name: string, args: readonly Expr[], builder: Builder): Expr {
  const [only] = args;
  if (name === 'binomial') return builder.call(name, ...args);
  if (!only || args.length > 1) throw new UserError(`${name} takes one argument`);
  if (isFunctionName(name)) return builder.call(name, only);
  if (name === 'sqrt') return builder.power(only, HALF);
  if (name === 'log') throw new UserError('"log" could have either base: write ln or log10');
  return name === 'exp' ? builder.power(E, only) : term(name, only);
}

function toFormula(syntax: Syntax, source: string): Expr {
  const inner = (child: Syntax): Expr => toFormula(child, source);
  if (syntax.type === 'numeral') return numeral(syntax.text);
  if (syntax.type === 'name')
    return isConstantName(syntax.text) ? { type: 'constant', name: syntax.text } : symbol(syntax.text);
  if (syntax.type === 'negation') return simplifying.multiply(MINUS_ONE, inner(syntax.operand));
  if (syntax.type === 'call' && syntax.callee.type === 'name')
    return applyName(syntax.callee.text, syntax.args.map(inner), simplifying);
  if (syntax.type === 'binary' && syntax.operator !== '=' && syntax.operator !== 'and' && syntax.operator !== 'or') {
    return applyOperator(syntax.operator, inner(syntax.left), inner(syntax.right), simplifying);
  }
  throw new UserError(`"${source}" is not a plain formula`);
}
