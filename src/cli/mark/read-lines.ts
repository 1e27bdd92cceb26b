import type { Readable } from 'node:stream';
import { UserError } from '../../common/user-error.js';

const MAX_LINE_LENGTH = 20_000_000;

/** Unlike readline, this splits at line feeds alone, and gives an error in place of a line too long to keep. */
export async function* linesOf(input: Readable): AsyncGenerator<string | UserError> {
  let pending: string | UserError = '';
  for await (const chunk of input.setEncoding('utf8') as AsyncIterable<string>) {
    for (const [k, piece] of chunk.split('\n').entries()) {
      if (k > 0) {
        yield pending;
        pending = '';
      }
      if (typeof pending !== 'string') continue;
      const fits: boolean = pending.length + piece.length <= MAX_LINE_LENGTH;
      pending = fits ? pending + piece : new UserError(`the request is longer than ${MAX_LINE_LENGTH} characters`);
    }
  }
  yield pending;
}
