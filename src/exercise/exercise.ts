import { describePath } from '../common/schema-issue.js';
import { messageOf, UserError } from '../common/user-error.js';
import type { Path } from '../common/yaml.js';
import { NameError } from './language/value.js';
import type { ExerciseDefinition } from './schema.js';

export interface Exercise {
  readonly id: string;
  /** Plain JSON. */
  readonly definition: ExerciseDefinition;
  /** Where it was read from, for messages. */
  readonly file: string;
  readonly lineOf?: (path: Path, excerpt?: string) => number | undefined;
}

const excerpts = new WeakMap<Error, string>();

/** Notes which piece of a long text is at fault, so that its own line is reported. */
export function pointingAt(excerpt: string, error: Error): Error {
  excerpts.set(error, excerpt);
  return error;
}

/** For a definition that has been checked already, such as one from a manifest. */
export function exerciseFromDefinition(definition: ExerciseDefinition, file: string): Exercise {
  return { id: definition.id, definition, file };
}

export function faultAt(
  exercise: Exercise,
  path: Path,
  reason: string,
  Fault = UserError,
  excerpt?: string,
): UserError {
  return new Fault(`${describePath(path)}: ${reason}`, { file: exercise.file, line: exercise.lineOf?.(path, excerpt) });
}

/** Runs `work`, and gives any fault in it this place, unless it has a place already. */
export function located<T>(exercise: Exercise, path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError && error.place) throw error;
    throw faultAt(
      exercise,
      path,
      messageOf(error),
      error instanceof NameError ? NameError : UserError,
      error instanceof Error ? excerpts.get(error) : undefined,
    );
  }
}
