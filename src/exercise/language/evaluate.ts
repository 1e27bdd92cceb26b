// Interprets authors' formulas. It reaches only the scope, the library and the own fields of results.
import { didYouMean } from '../../common/suggest.js';
import { UserError } from '../../common/user-error.js';
import { type Expr, FUNCTION_NAMES, isConstantName } from '../../math/expression.js';
import { simplifying } from '../../math/functions.js';
import { type Builder, equation, MINUS_ONE, numeral, symbol } from '../../math/nodes.js';
import { GREEK_LETTERS } from '../../math/notation.js';
import { applyName, isMathFunction } from '../../math/parse.js';
import { substitute } from '../../math/rewrite.js';
import { parseSyntax, type Syntax } from '../../math/syntax.js';
import { arg } from '../library/arguments.js';
import { valueAt } from '../library/basics.js';
import { LIBRARY } from '../library/index.js';
import { adviceOnFormula } from './advice.js';
import { calculate, holds } from './operators.js';
import type { Scope } from './scope.js';
import {
  adopt,
  describeType,
  fieldsOf,
  hasFields,
  isFormula,
  isList,
  NameError,
  type Result,
  type Value,
} from './value.js';

type Node<Type extends Syntax['type']> = Extract<Syntax, { type: Type }>;

const MAX_STEPS = 2_000_000;
const MAX_CACHED_FORMULAS = 10_000;
const parsed = new Map<string, Syntax>();

function parseOnce(source: string): Syntax {
  if (parsed.size > MAX_CACHED_FORMULAS) parsed.clear();
  try {
    const syntax = parsed.get(source) ?? parseSyntax(source);
    parsed.set(source, syntax);
    return syntax;
  } catch (error) {
    throw error instanceof UserError ? new NameError(error.reason + adviceOnFormula(source)) : error;
  }
}

/** With the builder `asWritten`, names get their values but the arithmetic is left undone. */
export function evaluate(source: string, scope: Scope, builder: Builder = simplifying): Value {
  return new Interpreter(scope, builder, { steps: 0 }).run(parseOnce(source));
}

/** Undefined names that look like a mathematician's variable stay symbols: x, P0, lambda, x_star, f'. */
function looksLikeSymbol(name: string): boolean {
  const stem = /^([A-Za-z]+)(\d*|_\w+)'*$/.exec(name)?.[1] ?? '';
  return stem.length === 1 || stem === 'eps' || GREEK_LETTERS.has(stem);
}

/** Whether a name means nothing unless the exercise defines it. */
export function isUnusedWord(name: string): boolean {
  return (
    !looksLikeSymbol(name) &&
    !isConstantName(name) &&
    !/^(true|false)$/.test(name) &&
    !LIBRARY.has(name) &&
    !isMathFunction(name)
  );
}

class Interpreter {
  constructor(
    private readonly scope: Scope,
    private readonly builder: Builder,
    private readonly work: { steps: number },
  ) {}

  run(syntax: Syntax): Value {
    if (++this.work.steps > MAX_STEPS) throw new UserError('this formula takes too many steps');
    switch (syntax.type) {
      case 'numeral':
        return numeral(syntax.text);
      case 'text':
        return syntax.text;
      case 'name':
        return this.name(syntax.text);
      case 'negation':
        return calculate('*', MINUS_ONE, this.run(syntax.operand), this.builder);
      case 'not':
        return !this.truth(syntax.operand);
      case 'binary':
        return this.binary(syntax);
      case 'comparison':
        return holds(syntax.operator, this.worked(syntax.left), this.worked(syntax.right));
      case 'list':
        return syntax.items.map((item) => this.run(item));
      case 'each':
        return this.each(syntax);
      case 'item':
        return this.item(syntax);
      case 'member':
        return adopt(this.field(syntax).field, syntax.name);
      case 'call':
        return syntax.callee.type === 'member' ? this.callField(syntax.callee, syntax.args) : this.callName(syntax);
    }
  }

  /** The value fully worked out, whatever the builder. */
  private worked(syntax: Syntax): Value {
    return (this.builder === simplifying ? this : new Interpreter(this.scope, simplifying, this.work)).run(syntax);
  }

  private truth(syntax: Syntax): boolean {
    return arg.truth.read(this.worked(syntax));
  }

  private formula(syntax: Syntax): Expr {
    return arg.formula.read(this.run(syntax));
  }

  private name(name: string): Value {
    const value = this.scope.lookUp(name);
    if (value !== undefined) return value;
    if (isConstantName(name)) return { type: 'constant', name };
    if (name === 'true' || name === 'false') return name === 'true';
    if (looksLikeSymbol(name)) return symbol(name);
    const isProduct = name.length <= 3 && [...name].every((letter) => this.scope.bindingOf(letter));
    const advice = isProduct ? ` For a product, write ${[...name].join(' * ')}` : didYouMean(name, this.scope.names());
    throw new NameError(`unknown name "${name}".${advice}`);
  }

  private binary({ operator, left, right }: Node<'binary'>): Value {
    if (operator === 'and') return this.truth(left) && this.truth(right);
    if (operator === 'or') return this.truth(left) || this.truth(right);
    if (operator === '=') return equation(this.formula(left), this.formula(right));
    return calculate(operator, this.run(left), this.run(right), this.builder);
  }

  private each({ body, name, over, only }: Node<'each'>): Value {
    return arg
      .list(arg.anything)
      .read(this.worked(over))
      .map((item) => new Interpreter(this.scope.with([[name, item]]), this.builder, this.work))
      .filter((inner) => !only || inner.truth(only))
      .map((inner) => inner.run(body));
  }

  private item({ owner, position }: Node<'item'>): Value {
    const items = arg.list(arg.anything).read(this.worked(owner));
    const place = arg.whole.read(this.worked(position));
    if (place === 0) throw new NameError('the items of a list are counted from 1');
    const item = items.at(place > 0 ? place - 1 : place);
    if (item === undefined) throw new UserError(`a list of ${items.length} has no item ${place}`);
    return item;
  }

  private field({ owner, name }: Node<'member'>): { result: Value; field: unknown } {
    const result = this.worked(owner);
    if (!hasFields(result)) throw new NameError(`${describeType(result)} has no field "${name}"`);
    const fields = fieldsOf(result);
    if (fields.includes(name)) return { result, field: (result as Result)[name] };
    throw new NameError(`no field "${name}" among ${fields.join(', ')}.${didYouMean(name, fields)}`);
  }

  private callField(callee: Node<'member'>, args: readonly Syntax[]): Value {
    const { result, field } = this.field(callee);
    const values = args.map((each) => this.worked(each));
    if (typeof field === 'function') {
      if (values.length === 0 && field.length > 0) throw new NameError(`"${callee.name}" needs an argument`);
      return adopt(field.apply(result, values), callee.name);
    }
    const [formula, [only]] = [adopt(field, callee.name), values];
    if (!isFormula(formula) || !only || values.length > 1) throw new NameError(`"${callee.name}" is not a function`);
    return valueAt(formula, arg.formula.read(only));
  }

  private callName({ callee, args }: Node<'call'>): Value {
    const name = callee.type === 'name' ? callee.text : '';
    if (name === 'if') return this.choose(args);
    const binding = this.scope.bindingOf(name);
    if (binding?.variables) return this.applyDefinition(name, binding.variables, args);

    const libraryFunction = LIBRARY.get(name);
    if (libraryFunction) {
      const quoted = (source: string): Value => this.worked(parseOnce(source));
      return adopt(
        libraryFunction.call(
          args.map((each) => this.worked(each)),
          quoted,
        ),
        name,
      );
    }
    if (isMathFunction(name) || name === 'log')
      return this.applyMathFunction(
        name,
        args.map((each) => this.run(each)),
      );
    if (binding) throw new NameError(`"${name}" is not a function. For a product, write ${name} * (...)`);
    if (looksLikeSymbol(name))
      return applyName(
        name,
        args.map((each) => arg.formula.read(this.worked(each))),
        this.builder,
      );
    throw new NameError(
      `unknown function "${name}".${didYouMean(name, [...LIBRARY.keys(), ...FUNCTION_NAMES, 'sqrt', 'exp'])}`,
    );
  }

  private applyMathFunction(name: string, values: readonly Value[]): Value {
    const [only] = values;
    if (only && values.length === 1 && isList(only)) return only.map((item) => this.applyMathFunction(name, [item]));
    return applyName(
      name,
      values.map((value) => arg.formula.read(value)),
      this.builder,
    );
  }

  /** if(condition, value, [condition, value, ...] otherwise) computes only the value that it picks. */
  private choose(args: readonly Syntax[]): Value {
    if (args.length < 3 || args.length % 2 === 0) throw new NameError('write if(condition, value, otherwise)');
    const chosen = args.findIndex((condition, k) => k % 2 === 0 && k < args.length - 1 && this.truth(condition));
    return this.run(args.at(chosen < 0 ? -1 : chosen + 1) as Syntax);
  }

  private applyDefinition(name: string, variables: readonly string[], args: readonly Syntax[]): Value {
    if (args.length !== variables.length) throw new NameError(`write ${name}(${variables.join(', ')})`);
    const values = Object.fromEntries(variables.map((variable, k) => [variable, this.formula(args[k] as Syntax)]));
    const apply = (body: Value): Value =>
      isList(body) ? body.map(apply) : substitute(arg.formula.read(body), values, this.builder);
    return apply(this.name(name));
  }
}
