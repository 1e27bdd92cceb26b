import { UserError } from '../../common/user-error.js';
import { NameError, type Value } from '../language/value.js';
import type { Argument, Unquote } from './arguments.js';

interface Documented {
  readonly name: string;
  /** One to three sentences of Markdown for the reference; they name the fields of a result. */
  readonly summary: string;
  /** A use, and a formula of equal value (to six digits if approximate) worked out by hand. It runs as a test. */
  readonly example: readonly [use: string, value: string];
}

export interface LibraryFunction extends Documented {
  readonly signature: string;
  call(values: readonly Value[], unquote: Unquote): unknown;
}

interface Definition<Inputs> extends Documented {
  /** In the order in which an author gives them. */
  readonly parameters: { readonly [Name in keyof Inputs]: Argument<Inputs[Name]> };
  run(inputs: Inputs): unknown;
}

/** A function that exercises may call. */
export function define<Inputs>({ name, summary, example, parameters, run }: Definition<Inputs>): LibraryFunction {
  const entries: [string, Argument<unknown>][] = Object.entries(parameters);
  const shown = entries.map(([each, { arity }]) => each + { optional: '?', rest: '...', one: '' }[arity ?? 'one']);
  const signature = `${name}(${shown.join(', ')})`;
  const fewest = entries.filter(([, { arity }]) => !arity).length;
  const most = entries.some(([, { arity }]) => arity === 'rest') ? Number.POSITIVE_INFINITY : entries.length;

  function call(values: readonly Value[], unquote: Unquote): unknown {
    if (values.length < fewest || values.length > most)
      throw new NameError(`wrong number of arguments: write ${signature}`);
    const inputs = entries.map(([parameter, { arity, read }], position) => {
      const value = arity === 'rest' ? values.slice(position).flat() : values[position];
      try {
        return [parameter, value === undefined ? undefined : read(value, unquote)];
      } catch (error) {
        if (!(error instanceof UserError) || error.place) throw error;
        throw new (error instanceof NameError ? NameError : UserError)(
          `"${parameter}" of ${signature}: ${error.reason}`,
        );
      }
    });
    return run(Object.fromEntries(inputs));
  }
  return { name, summary, example, signature, call };
}
