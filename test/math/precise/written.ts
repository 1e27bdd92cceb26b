import type { Equation, Expr } from '../../../src/math/expression.js';
import { isConstantName } from '../../../src/math/expression.js';
import { asWritten, equation, MINUS_ONE, numeral, symbol } from '../../../src/math/nodes.js';
import { applyName, applyOperator } from '../../../src/math/parse.js';
import { parseSyntax, type Syntax } from '../../../src/math/syntax.js';

/** A formula with nothing worked out, as a student's answer arrives. */
export function written(source: string): Expr {
  return build(parseSyntax(source));
}

export function writtenEquation(source: string): Equation {
  const [left = '', right = ''] = source.split('=');
  return equation(written(left), written(right));
}

function build(syntax: Syntax): Expr {
  if (syntax.type === 'numeral') return numeral(syntax.text);
  if (syntax.type === 'name')
    return isConstantName(syntax.text) ? { type: 'constant', name: syntax.text } : symbol(syntax.text);
  if (syntax.type === 'negation') return asWritten.multiply(MINUS_ONE, build(syntax.operand));
  if (syntax.type === 'call' && syntax.callee.type === 'name')
    return applyName(syntax.callee.text, syntax.args.map(build), asWritten);
  if (syntax.type !== 'binary' || syntax.operator === '=' || syntax.operator === 'and' || syntax.operator === 'or') {
    throw new Error('not a plain formula');
  }
  return applyOperator(syntax.operator, build(syntax.left), build(syntax.right), asWritten);
}
