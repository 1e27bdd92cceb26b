// Parameter values that are given by hand, by a preset or a request.
import { didYouMean } from '../common/suggest.js';
import { messageOf, UserError } from '../common/user-error.js';
import { isReal } from '../math/measure.js';
import { toText } from '../math/print.js';
import { parseSyntax } from '../math/syntax.js';
import type { Exercise } from './exercise.js';
import { isList, type Value } from './language/value.js';
import { arg } from './library/arguments.js';
import type { FormulaSource } from './schema.js';
import type { ParameterText } from './variant.js';
import { parameterValue } from './variant-scope.js';

export type GivenParameters = Readonly<Record<string, FormulaSource | ParameterText>>;

export function parameterText(value: Value): ParameterText {
  const write = (item: Value): string => {
    const number = arg.number.read(item);
    if (!isReal(number)) throw new UserError('a parameter is a real number, or a list of them');
    return toText(number);
  };
  return isList(value) ? value.map(write) : write(value);
}

export function checkParameterName(exercise: Exercise, name: string): void {
  const names = Object.keys(exercise.definition.params ?? {});
  if (names.includes(name)) return;
  throw new UserError(
    `${exercise.id} has no parameter "${name}"; it has ${names.join(', ') || 'none'}.${didYouMean(name, names)}`,
  );
}

export function presetValues({ id, definition }: Exercise, preset: string): GivenParameters {
  const presets = definition.presets ?? {};
  if (Object.hasOwn(presets, preset)) return presets[preset] ?? {};
  const names = Object.keys(presets);
  throw new UserError(
    `${id} has no preset "${preset}"; it has ${names.join(', ') || 'none'}.${didYouMean(preset, names)}`,
  );
}

/** The values in canonical text. A list may also be given as "1,2,3". */
export function readGivenParameters(exercise: Exercise, given: GivenParameters): Record<string, ParameterText> {
  const entries = Object.entries(given).map(([name, source]) => {
    checkParameterName(exercise, name);
    try {
      return [name, parameterText(parameterValue(shaped(source, takesList(exercise, name))))];
    } catch (error) {
      throw new UserError(`${exercise.id}: ${name} = ${String(source)}: ${messageOf(error)}`);
    }
  });
  return Object.fromEntries(entries);
}

function shaped(source: GivenParameters[string], wantsList: boolean): ParameterText {
  const text = String(source);
  if (wantsList) return Array.isArray(source) ? source.map(String) : text.replace(/^\[|\]$/g, '').split(',');
  if (Array.isArray(source) || text.includes(','))
    throw new UserError('it takes one number, written with a decimal point');
  return text;
}

function takesList({ definition }: Exercise, name: string): boolean {
  const parameter = definition.params?.[name];
  const drawn = parameter && ('value' in parameter ? parameter.value : 'oneOf' in parameter && parameter.oneOf[0]);
  const inPresets = Object.values(definition.presets ?? {}).map((values) => values[name]);
  return [drawn, ...inPresets].some(
    (source) => Array.isArray(source) || (typeof source === 'string' && isListFormula(source)),
  );
}

function isListFormula(source: string): boolean {
  return /^\s*(\[|range\()/.test(source) && ['list', 'each', 'call'].includes(parseSyntax(source).type);
}
