import { once } from 'node:events';
import { Command } from 'commander';
import type { Language } from '../../common/language.js';
import { messageOf, UserError } from '../../common/user-error.js';
import { markOneAnswer } from '../mark/one-answer.js';
import { linesOf } from '../mark/read-lines.js';
import { languageOption } from '../options.js';

export function createCommand(): Command {
  return new Command('mark')
    .description('mark answers: one JSON request a line in, one reply a line out')
    .addOption(languageOption().default('en'))
    .action(async ({ lang }: { lang: Language }) => {
      for await (const line of linesOf(process.stdin)) {
        if (typeof line === 'string' && line.trim() === '') continue;
        const reply = await replyTo(line, lang).catch((error: unknown) => ({ error: messageOf(error) }));
        if (!process.stdout.write(`${JSON.stringify(reply)}\n`)) await once(process.stdout, 'drain');
      }
    });
}

async function replyTo(line: string | UserError, lang: Language): Promise<object> {
  if (typeof line !== 'string') throw line;
  const request = { lang, ...parseRequest(line) };
  if (!('exercise' in request)) return markOneAnswer(request);
  // The catalogue and the engine are loaded only for requests that need them.
  const { markWholeExercise } = await import('../mark/whole-exercise.js');
  return markWholeExercise(request);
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
