// Turns a part's formulas into the plain JSON that marks an answer.
import type { AnswerKey, ChoiceOption, Domain } from '../answers/types.js';
import { didYouMean } from '../common/suggest.js';
import { UserError } from '../common/user-error.js';
import { type Equation, type Expr, type Interval, isApproximate, structureKey, symbolsOf } from '../math/expression.js';
import { toApproximate } from '../math/measure.js';
import { toText } from '../math/print.js';
import { type Exercise, located } from './exercise.js';
import { evaluate, isUnusedWord } from './language/evaluate.js';
import type { Scope } from './language/scope.js';
import { describeType, isInterval, isList, NameError, type Value } from './language/value.js';
import { arg, type Unquote } from './library/arguments.js';
import type { FormulaSource, PartDefinition } from './schema.js';
import { STANDARD_OPTIONS } from './standard-options.js';
import { evaluateSource } from './variant-scope.js';

const REFERENCE_DIGITS = 25;
/** An exact value longer than this is stored rounded, where a tolerance makes that harmless. */
const MAX_EXACT_LENGTH = 100;
const USUAL_DOMAINS: Readonly<Record<string, Domain>> = { n: 'natural', t: 'positive' };

export function buildKey(
  exercise: Exercise,
  part: PartDefinition,
  scope: Scope,
  answer: FormulaSource = part.answer,
): AnswerKey {
  const at = <T>(key: string, work: () => T): T =>
    located(exercise, ['parts', exercise.definition.parts.indexOf(part), key], work);
  const { kind, form, equation, conditions } = part;
  if (kind === 'choice') {
    const key = { kind, options: optionsOf(part) };
    return { ...key, reference: at('answer', () => referenceOf(answer, key, scope)) };
  }
  const tolerance = part.tolerance ?? exercise.definition.tolerance ?? 'exact';
  const written = (value: Value): string => writeEquation(arg.equation.read(value, unquoteIn(scope)));
  const key: AnswerKey = {
    kind,
    ...(tolerance !== 'exact' && { tolerance }),
    ...(form && { form }),
    ...(kind === 'formula' && {
      variables: at(part.variables ? 'variables' : 'answer', () => variablesOf(part, scope)),
    }),
    ...(equation !== undefined && { equation: at('equation', () => written(evaluateSource(equation, scope))) }),
    ...(conditions !== undefined && {
      conditions: at('conditions', () => asList(evaluateSource(conditions, scope)).map(written)),
    }),
  };
  return { ...key, reference: at('answer', () => referenceOf(answer, key, scope)) };
}

function optionsOf({ options = [] }: PartDefinition): ChoiceOption[] {
  if (Array.isArray(options)) return options.map((id) => ({ id, wording: STANDARD_OPTIONS[id] }));
  return Object.entries(options).map(([id, text]) => ({
    id,
    wording: (typeof text === 'string' ? { en: text, 'pt-BR': text } : text) as ChoiceOption['wording'],
  }));
}

/** The value of `source`, written as a reference for a key like this one. */
export function referenceOf(source: FormulaSource, key: AnswerKey, scope: Scope): string {
  if (key.options) return chosenOption(source, key.options, scope);
  const value = evaluateSource(source, scope);
  const unquote = unquoteIn(scope);
  const number = (item: Value): string => writeNumber(arg.number.read(item, unquote), key);
  const row = (items: Value): string => arg.list(arg.anything).read(items).map(number).join(', ');
  switch (key.kind) {
    case 'sequence':
      return `[${row(value)}]`;
    case 'set':
      return `{${row([
        ...new Map(
          arg
            .list(arg.number)
            .read(value)
            .map((item) => [structureKey(item), item]),
        ).values(),
      ])}}`;
    case 'matrix':
      return `[${arg
        .list(arg.anything)
        .read(value)
        .map((items) => `[${row(items)}]`)
        .join(', ')}]`;
    case 'interval':
      return (
        asList(value)
          .map((piece) => writeInterval(readInterval(piece), number))
          .join(' U ') || '{}'
      );
    case 'equation':
    case 'recurrence':
      return writeEquation(arg.equation.read(value, unquote));
    case 'formula':
      return writeFormula(checkVariables(arg.formula.read(value, unquote), key, scope), key);
    case 'general-solution':
    case 'particular-solution':
      return writeFormula(arg.formula.read(value, unquote), key);
    default:
      return key.kind === 'example' && isList(value) ? `[${row(value)}]` : number(value);
  }
}

function unquoteIn(scope: Scope): Unquote {
  return (source) => evaluate(source, scope);
}

function asList(value: Value): readonly Value[] {
  return isList(value) ? value : [value];
}

function chosenOption(source: FormulaSource, options: readonly ChoiceOption[], scope: Scope): string {
  const ids = options.map(({ id }) => id);
  const isLiteralId = ids.includes(String(source)) && !scope.bindingOf(String(source));
  const value = isLiteralId ? String(source) : evaluateSource(source, withOptionWords(scope, ids));
  const id = typeof value === 'boolean' ? (value ? 'yes' : 'no') : arg.text.read(value);
  if (ids.includes(id)) return id;
  throw new UserError(`"${id}" is not among the options ${ids.join(', ')}.${didYouMean(id, ids)}`);
}

/** In if(a > b, grows, declines), the ids need no quotes. One that could be a variable does. */
function withOptionWords(scope: Scope, ids: readonly string[]): Scope {
  const words = ids.filter((id) => !scope.bindingOf(id) && isUnusedWord(id));
  return scope.with(words.map((id) => [id, id]));
}

function variablesOf(part: PartDefinition, scope: Scope): Record<string, Domain> {
  const end = (source: FormulaSource): string => toText(arg.number.read(evaluateSource(source, scope)));
  if (part.variables) {
    const declared = Object.entries(part.variables);
    return Object.fromEntries(
      declared.map(([name, domain]) => [
        name,
        typeof domain === 'string' ? domain : { from: end(domain.from), to: end(domain.to) },
      ]),
    );
  }
  // Only a plain letter is taken for a variable unasked: P1 is more likely a misspelt parameter.
  const formula = arg.formula.read(evaluateSource(part.answer, scope), unquoteIn(scope));
  const found = symbolsOf(formula).filter((name) => 'ntxyz'.split('').includes(name));
  return Object.fromEntries((found.length > 0 ? found : ['n']).map((name) => [name, USUAL_DOMAINS[name] ?? 'real']));
}

function checkVariables(formula: Expr, { variables = {} }: AnswerKey, scope: Scope): Expr {
  const stray = symbolsOf(formula).find((name) => !Object.hasOwn(variables, name));
  if (stray === undefined) return formula;
  throw new NameError(`"${stray}" is no parameter, and is not under "variables".${didYouMean(stray, scope.names())}`);
}

function writeFormula(formula: Expr, { tolerance, kind }: AnswerKey): string {
  if (isApproximate(formula) && !tolerance && kind !== 'example') {
    throw new UserError('the answer comes from a numerical method, so the part needs a tolerance');
  }
  return toText(formula, 'en', REFERENCE_DIGITS);
}

function writeNumber(number: Expr, key: AnswerKey): string {
  const exact = writeFormula(number, key);
  return exact.length > MAX_EXACT_LENGTH && key.tolerance?.relative ? writeFormula(toApproximate(number), key) : exact;
}

function writeEquation(equation: Equation): string {
  return toText(equation, 'en', REFERENCE_DIGITS);
}

function readInterval(value: Value): Interval {
  if (isInterval(value)) return value;
  throw new UserError(`expected an interval, such as interval(1, 3), but got ${describeType(value)}`);
}

function writeInterval({ from, to, includesFrom, includesTo }: Interval, write: (end: Expr) => string): string {
  return `${includesFrom ? '[' : '('}${write(from)}, ${write(to)}${includesTo ? ']' : ')'}`;
}
