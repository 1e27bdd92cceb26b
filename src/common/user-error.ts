export interface Place {
  readonly file: string;
  /** The line of a text file or the row of a table, from 1. */
  readonly line?: number | undefined;
}

/** A fault in what a user supplied. It is shown as one message, never as a stack trace. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
  readonly reason: string;
  readonly place: Place | undefined;

  constructor(reason: string, place?: Place, options?: ErrorOptions) {
    super(place ? `${describePlace(place)}: ${reason}` : reason, options);
    this.reason = reason;
    this.place = place;
  }
}

export function describePlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs a task, and names the file in any fault that has no place yet. */
export function blamingFile<T>(file: string, task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw error instanceof UserError && !error.place ? new UserError(error.reason, { file }) : error;
  }
}
