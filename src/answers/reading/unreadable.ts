export type InvalidCode =
  | 'too-long'
  | 'too-deep'
  | 'too-much-work'
  | 'unexpected-symbol'
  | 'incomplete'
  | 'unbalanced-bracket'
  | 'bad-number'
  | 'missing-operator'
  | 'unknown-name'
  | 'unclear-word'
  | 'doubtful'
  | 'several-answers'
  | 'chain-disagrees'
  | 'shifted-label'
  | 'altered-label'
  | 'labels-out-of-order'
  | 'wrong-arguments'
  | 'ambiguous-comma'
  | 'needs-brackets'
  | 'needs-times-sign'
  | 'needs-power-sign'
  | 'undefined-value'
  | 'not-evaluated'
  | 'not-an-equation'
  | 'not-a-recurrence'
  | 'not-an-interval'
  | 'reversed-interval'
  | 'uneven-rows'
  | 'wrong-length'
  | 'unknown-option';

/** Text that cannot be read as the kind of answer asked for. `position` is an offset into the text as typed. */
export class Unreadable extends Error {
  constructor(
    readonly code: InvalidCode,
    readonly position = 0,
  ) {
    super(code);
  }
}

/** The result of `read`, or undefined if the text cannot be read that way. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
