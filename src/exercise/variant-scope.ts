// The names that an exercise's formulas can use.
import type { Path } from '../common/yaml.js';
import { parse } from '../math/parse.js';
import { type Exercise, located } from './exercise.js';
import { evaluate } from './language/evaluate.js';
import { type Binding, Scope } from './language/scope.js';
import { NameError, type Value } from './language/value.js';
import { arg } from './library/arguments.js';
import type { FormulaSource } from './schema.js';
import type { ParameterText, Variant } from './variant.js';

/** A YAML list is a list of the language. */
export function evaluateSource(source: FormulaSource, scope: Scope): Value {
  return Array.isArray(source) ? source.map((item) => evaluateSource(item, scope)) : evaluate(String(source), scope);
}

export function conditionHolds(exercise: Exercise, path: Path, source: FormulaSource, scope: Scope): boolean {
  return located(exercise, path, () => arg.truth.read(evaluateSource(source, scope)));
}

export function parameterValue(text: ParameterText): Value {
  return typeof text === 'string' ? parse(text) : text.map((item) => parse(item));
}

export function derivedBindings(exercise: Exercise): [string, Binding][] {
  return Object.entries(exercise.definition.let ?? {}).map(([key, source]) => {
    const [name = key, ...variables] = key.split(/[(), ]+/).filter(Boolean);
    const compute = (scope: Scope): Value =>
      located(exercise, ['let', key], () => {
        const clash = variables.find((variable) => scope.bindingOf(variable));
        if (clash) throw new NameError(`the variable "${clash}" is the name of a value too`);
        return evaluateSource(source, scope);
      });
    return [name, variables.length > 0 ? { variables, compute } : { compute }];
  });
}

let latest: { readonly exercise: Exercise; readonly params: string; readonly scope: Scope } | undefined;

/** The latest one is kept, since a variant is usually drawn, shown and solved in a row. */
export function variantScope(exercise: Exercise, params: Variant['params']): Scope {
  const text = JSON.stringify(params);
  if (latest?.exercise !== exercise || latest.params !== text) {
    latest = { exercise, params: text, scope: alteredScope(exercise, params, []) };
  }
  return latest.scope;
}

/** `replaced` gives names other values, and whatever is derived from them follows. */
export function alteredScope(
  exercise: Exercise,
  params: Variant['params'],
  replaced: readonly [string, Value][],
): Scope {
  const hidden = Object.keys(exercise.definition.hidden ?? {}).map((name): [string, Binding] => [
    name,
    {
      compute() {
        throw new NameError(
          `"${name}" is a hidden draw, which a preset bypasses: only params and drawUntil can use it`,
        );
      },
    },
  ]);
  const given = Object.entries(params).map(([name, text]): [string, Binding] => [
    name,
    { compute: () => parameterValue(text) },
  ]);
  const bindings = new Map([...hidden, ...given, ...derivedBindings(exercise)]);
  for (const [name, value] of replaced) bindings.set(name, { ...bindings.get(name), compute: () => value });
  return new Scope(bindings);
}
