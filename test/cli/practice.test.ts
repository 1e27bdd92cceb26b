import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';
import { wrap } from '../../src/cli/practice/dialogue.js';
import { type Round, roundsOf } from '../../src/cli/practice/rounds.js';
import { listCatalogue } from '../../src/files/catalogue.js';
import { cliPath, lamerey } from '../support/cli.js';
import { courseFolder } from '../support/course.js';

const { folder } = courseFolder({
  'double.yaml': `id: double
params: { a: { oneOf: [3] } }
statement: Start from {{a}} and double at each step.
parts:
  - { id: next, kind: number, ask: What comes next?, answer: 2 * a }
  - { id: formula, kind: formula, ask: Find $y_n$., answer: a * 2^n }
hint: Think of powers.
solution: Each step is one more factor.
`,
});

function practice(input: string, ...flags: string[]) {
  const { status, stdout, stderr } = lamerey(['practice', 'double.yaml', ...flags], { cwd: folder, input });
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

function firstRounds(count: number, name: string | undefined, seed: string) {
  const rounds: Round[] = [];
  for (const round of roundsOf(name, seed, 'en')) if (rounds.push(round) === count) break;
  return rounds;
}

it('goes part by part, with further tries, a hint, the solution and another variant', () => {
  const output = practice('2 + *\r\n5\n?\n12/2\n3*2^n\n\n', '--seed', 's');
  const steps = [
    ...['seed s ', 'What comes next', 'could not be read', 'Read as: 5', 'Not right', 'Hint: Think of powers'],
    ...['Correct', 'Find y', 'Correct', 'one more factor', 'Parts right: 2 of 2', 'seed s-', 'solved: 1 of 1'],
  ];
  expect(output).toMatch(new RegExp(steps.join('.*'), 's'));
});

it('does not count a variant whose solution was asked for, and stops when told', () => {
  const output = practice('6,0\n!\nnão\n6\n', '--lang', 'pt-BR');
  expect(output).toMatch(/Correto.*Resolução.*Itens certos: 1 de 2.*resolvidas: 0 de 1/s);
  expect(output.match(/semente/g)).toHaveLength(1);
});

it.each(['', '\nquit\n', '5'])('ends without showing the answers after the input %j', (input) => {
  expect(practice(input)).not.toContain('Answers');
});

it.skipIf(process.platform === 'win32')('ends cleanly at Ctrl+C', async () => {
  const child = spawn(process.execPath, [cliPath, 'practice', 'double.yaml'], { cwd: folder });
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it('suggests a name for a misspelt one', () => {
  const { status, stdout, stderr } = lamerey(['practice', 'first-ordr']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('"first-order"');
});

it('deals all of a topic before repeating, and repeats a run from its seed', () => {
  const ids = listCatalogue().flatMap(({ id, topic }) => (topic === 'first-order' ? id : []));
  const dealt = firstRounds(ids.length, 'first-order', '1').map(({ exercise }) => exercise.id);
  expect(dealt.sort()).toEqual(ids.sort());
  const variants = (seed: string) => firstRounds(2, undefined, seed).map(({ variant }) => variant);
  expect(variants('1')).toEqual(variants('1'));
  expect(variants('1')).not.toEqual(variants('2'));
});

it('wraps between words, under the indentation', () => {
  expect(wrap('  one two three four five six seven\n\nshort', 24)).toBe(
    '  one two three four\n  five six seven\n\nshort',
  );
  expect(wrap('(a) one two three four five six', 24)).toBe('(a) one two three four\n    five six');
});
