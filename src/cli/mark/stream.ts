import { once } from 'node:events';
import type { Language } from '../../common/language.js';
import { messageOf, UserError } from '../../common/user-error.js';
import { markOneAnswer } from './one-answer.js';
import { linesOf } from './read-lines.js';

/** Gives the marker of whole exercises, so that the catalogue and the engine load only for requests that need them. */
export type LoadExerciseMarker = () => Promise<{ markWholeExercise(request: object): object }>;

/** Answers each request on standard input with one line on standard output. */
export async function markStream(lang: Language, loadExerciseMarker: LoadExerciseMarker): Promise<void> {
  for await (const line of linesOf(process.stdin)) {
    if (typeof line === 'string' && line.trim() === '') continue;
    const reply = await replyTo(line, lang, loadExerciseMarker).catch((error: unknown) => ({
      error: messageOf(error),
    }));
    if (!process.stdout.write(`${JSON.stringify(reply)}\n`)) await once(process.stdout, 'drain');
  }
}

export async function replyTo(
  line: string | UserError,
  lang: Language,
  loadExerciseMarker: LoadExerciseMarker,
): Promise<object> {
  if (typeof line !== 'string') throw line;
  const request = { lang, ...parseRequest(line) };
  return 'exercise' in request ? (await loadExerciseMarker()).markWholeExercise(request) : markOneAnswer(request);
}

function parseRequest(line: string): object {
  let request: unknown;
  try {
    request = JSON.parse(line.trim());
  } catch (error) {
    throw new UserError(`the request is not JSON: ${messageOf(error)}`);
  }
  if (typeof request === 'object' && request !== null && !Array.isArray(request)) return request;
  throw new UserError('the request is not a JSON object');
}
