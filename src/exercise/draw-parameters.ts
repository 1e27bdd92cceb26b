// Issued variants rest on this file: for a given exercise and seed, its result must never change.
import { seededIndex } from '../common/seeded.js';
import { type Place, UserError } from '../common/user-error.js';
import type { Path } from '../common/yaml.js';
import { add, multiply } from '../math/algebra.js';
import { integer } from '../math/nodes.js';
import { type Exercise, faultAt, located } from './exercise.js';
import { areEqual } from './language/operators.js';
import { type Binding, Scope } from './language/scope.js';
import { NameError, type Value } from './language/value.js';
import { arg } from './library/arguments.js';
import { countSteps } from './library/lists.js';
import type { FormulaSource, Parameter } from './schema.js';
import { parameterText } from './set-parameters.js';
import type { ParameterText, Variant } from './variant.js';
import { conditionHolds, derivedBindings, evaluateSource, parameterValue } from './variant-scope.js';

const MAX_ATTEMPTS = 5000;
/** With some values set by hand, `drawUntil` may be out of reach, and is dropped after this many attempts. */
const ATTEMPTS_AT_TASTE = 500;

/** Picks an index below `count` for the named draw. */
export type Picker = (name: string, count: number) => number;

export interface Narrowing {
  readonly set?: Readonly<Record<string, ParameterText>>;
  readonly ranges?: Readonly<Record<string, Parameter>>;
  readonly ignoresTaste?: boolean;
}

export type Attempt = { readonly params: Variant['params'] } | { readonly refusal: Refusal };

interface Refusal {
  readonly path: Path;
  readonly reason: string;
  /** Set where a value, and not a condition, spoilt the attempt. */
  readonly place?: Place | undefined;
}

export function drawParameters(exercise: Exercise, seed: string, narrowing: Narrowing = {}): Variant['params'] {
  const setNames = Object.keys(narrowing.set ?? {});
  const isAllSet = Object.keys(exercise.definition.params ?? {}).every((name) => setNames.includes(name));
  const refusals: Refusal[] = [];
  for (let attempt = 0; attempt < (isAllSet ? 1 : MAX_ATTEMPTS); attempt++) {
    const ignoresTaste = isAllSet || (setNames.length > 0 && attempt >= ATTEMPTS_AT_TASTE);
    const pick: Picker = (name, count) => seededIndex(count, seed, exercise.id, attempt, name);
    const outcome = attemptDraw(exercise, pick, { ...narrowing, ignoresTaste });
    if ('params' in outcome) return outcome.params;
    refusals.push(outcome.refusal);
  }
  throw unmetConditions(exercise, refusals, narrowing.set ?? {});
}

export function attemptDraw(exercise: Exercise, pick: Picker, narrowing: Narrowing = {}): Attempt {
  const { params = {}, require = [], drawUntil = [] } = exercise.definition;
  const scope = drawingScope(exercise, pick, narrowing);
  const needs = require.map((entry, k) => ({
    path: ['require', k],
    ...(typeof entry === 'object' ? entry : { holds: entry, because: '' }),
  }));
  const tastes = narrowing.ignoresTaste
    ? []
    : drawUntil.map((holds, k) => ({ path: ['drawUntil', k], holds, because: '' }));
  let path: Path = ['params'];
  try {
    for (const condition of [...needs, ...tastes]) {
      path = condition.path;
      if (conditionHolds(exercise, path, condition.holds, scope)) continue;
      return {
        refusal: {
          path,
          reason: `"${condition.holds}" does not hold${condition.because && ` (${condition.because})`}`,
        },
      };
    }
    path = ['params'];
    return {
      params: Object.fromEntries(Object.keys(params).map((name) => [name, parameterText(scope.lookUp(name) as Value)])),
    };
  } catch (error) {
    // An undefined value, such as a division by zero, only spoils this attempt.
    if (error instanceof NameError || !(error instanceof UserError)) throw error;
    return { refusal: { path, reason: error.reason, place: error.place } };
  }
}

function drawingScope(exercise: Exercise, pick: Picker, { set = {}, ranges = {} }: Narrowing): Scope {
  const bindings = new Map<string, Binding>(derivedBindings(exercise));
  for (const section of ['hidden', 'params'] as const) {
    for (const [name, parameter] of Object.entries(exercise.definition[section] ?? {})) {
      const range = Object.hasOwn(ranges, name) ? (ranges[name] as Parameter) : parameter;
      const text = (scope: Scope): ParameterText =>
        Object.hasOwn(set, name)
          ? (set[name] as ParameterText)
          : parameterText(drawOne(range, scope, (count) => pick(name, count)));
      // Through its text, so that conditions see the very value that the variant will store.
      bindings.set(name, { compute: (scope) => located(exercise, [section, name], () => parameterValue(text(scope))) });
    }
  }
  return new Scope(bindings);
}

function drawOne(parameter: Parameter, scope: Scope, pick: (count: number) => number): Value {
  const evaluated = (source: FormulaSource): Value => evaluateSource(source, scope);
  if ('value' in parameter) return evaluated(parameter.value);
  if ('oneOf' in parameter) return evaluated(parameter.oneOf[pick(parameter.oneOf.length)] as FormulaSource);
  const from = arg.number.read(evaluated(parameter.from));
  const step = arg.number.read(evaluated(parameter.step ?? 1));
  const count = countSteps(from, arg.number.read(evaluated(parameter.to)), step);
  if (count === 0) throw new UserError('the range is empty: "from" is beyond "to"');
  const value = add(from, multiply(integer(pick(count)), step));
  if (parameter.except?.some((source) => areEqual(value, evaluated(source))))
    throw new UserError('the value is under "except"');
  return value;
}

function unmetConditions(exercise: Exercise, refusals: readonly Refusal[], set: Variant['params']): UserError {
  const counts = new Map<string, number>();
  for (const { reason } of refusals) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, 6);
  const { path = ['params'], place, reason: cause } = refusals.find(({ reason }) => reason === commonest[0]?.[0]) ?? {};
  const values = Object.entries(set).map(([name, text]) => `${name} = ${text}`);
  const given = values.length > 0 ? `with ${values.join(', ')}, ` : '';
  if (place && counts.size === 1) return new UserError(`${given}${cause}`, place);
  if (refusals.length === 1) return faultAt(exercise, path, `${given}${cause}`);
  const tally = commonest.map(([reason, count]) => `${reason} in ${count}`).join('; ');
  return faultAt(exercise, path, `${given}none of ${refusals.length} draws meets the conditions: ${tally}`);
}
