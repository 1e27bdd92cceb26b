import { describeProblem, type Problem } from '../classroom/problems.js';
import { EXIT } from './exit-codes.js';

const MOST_SHOWN = 100;

/** Prints problems on standard error, and sets the exit code if any needs attention. */
export function tellProblems(problems: readonly Problem[]): void {
  for (const level of ['notice', 'attention'] as const) {
    const own = problems.filter((problem) => problem.level === level);
    for (const problem of own.slice(0, MOST_SHOWN)) console.error(`${level}: ${describeProblem(problem)}`);
    if (own.length > MOST_SHOWN) console.error(`${level}: and ${own.length - MOST_SHOWN} more`);
    if (own.length > 0 && level === 'attention') process.exitCode = EXIT.needsAttention;
  }
}
