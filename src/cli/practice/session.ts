// The conversation: a variant part by part, its solution, and then another.
import type { Language } from '../../common/language.js';
import {
  markVariant,
  type PresentedPart,
  presentHint,
  presentQuestion,
  presentSolution,
} from '../../exercise/index.js';
import {
  partToTerminal,
  richTextToTerminal,
  solutionToTerminal,
  statementToTerminal,
} from '../../render/terminal/exercise.js';
import { texToText } from '../../render/terminal/tex-to-text.js';
import type { Dialogue } from './dialogue.js';
import type { Round } from './rounds.js';
import { verdictLines } from './verdict.js';
import { declines, type Request, requestIn, SESSION_WORDS } from './words.js';

interface Attempt extends Round {
  readonly lang: Language;
  /** The latest answer to each part, from which a later part may carry an error. */
  readonly answers: Record<string, string>;
}

interface Outcome {
  readonly wasTried: boolean;
  readonly isSolved: boolean;
  readonly hasQuit: boolean;
}

function indented(text: string): string {
  return text.replace(/^(?=.)/gm, '    ');
}

function hintOf({ exercise, variant, lang }: Attempt): string {
  const [hint, words] = [presentHint(exercise, variant, lang), SESSION_WORDS[lang]];
  return hint ? `${words.hint} ${richTextToTerminal(hint)}` : words.noHint;
}

async function askPart(
  attempt: Attempt,
  { id, prompt }: PresentedPart,
  dialogue: Dialogue,
): Promise<Exclude<Request, 'hint'> | 'right'> {
  const { exercise, variant, answers, lang } = attempt;
  for (;;) {
    const line = await dialogue.ask(prompt ? `  > ${texToText(prompt).trim()} ` : '  > ');
    if (line === undefined) return 'quit';
    const request = requestIn(line);
    if (request === 'hint') {
      dialogue.say(indented(hintOf(attempt)));
      continue;
    }
    if (request) return request;
    answers[id] = line;
    const mark = markVariant(exercise, variant, answers, { lang }).parts[id];
    if (mark) dialogue.say(indented(verdictLines(mark, lang).join('\n')));
    if (mark?.status === 'correct') return 'right';
    dialogue.say(indented(SESSION_WORDS[lang].tryAgain));
  }
}

async function playRound(round: Round, dialogue: Dialogue, lang: Language): Promise<Outcome> {
  const { exercise, variant, seed } = round;
  const [attempt, words] = [{ ...round, lang, answers: {} }, SESSION_WORDS[lang]];
  const question = presentQuestion(exercise, variant, lang);
  dialogue.say(`\n── ${words.variant(exercise.id, seed)} ──\n\n${statementToTerminal(question)}`);
  let right = 0;
  for (const [position, part] of question.parts.entries()) {
    dialogue.say(`\n${partToTerminal(part, position)}`);
    const ending = await askPart(attempt, part, dialogue);
    if (ending === 'quit') return { wasTried: Object.keys(attempt.answers).length > 0, isSolved: false, hasQuit: true };
    if (ending === 'solution') break;
    if (ending === 'right') right += 1;
  }
  const solution = solutionToTerminal(presentSolution(exercise, variant, lang), lang);
  dialogue.say(`\n${solution}\n\n${words.partsRight(right, question.parts.length)}`);
  const reply = await dialogue.ask(words.another);
  return { wasTried: true, isSolved: right === question.parts.length, hasQuit: reply === undefined || declines(reply) };
}

export async function practise(rounds: Iterable<Round>, dialogue: Dialogue, lang: Language): Promise<void> {
  const words = SESSION_WORDS[lang];
  let [solved, tried] = [0, 0];
  dialogue.say(words.keys);
  for (const round of rounds) {
    const { wasTried, isSolved, hasQuit } = await playRound(round, dialogue, lang);
    if (wasTried) tried += 1;
    if (isSolved) solved += 1;
    if (hasQuit) break;
  }
  if (tried > 0) dialogue.say(`\n${words.farewell(solved, tried)}`);
}
