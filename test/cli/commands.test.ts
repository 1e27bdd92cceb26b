import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { lamerey, scratchFolder } from '../support/cli.js';
import { doubling } from '../support/exercise.js';
import { readPdf } from '../support/pdf.js';

function mark(...requests) {
  const input = requests
    .map((request) => (typeof request === 'string' ? request : JSON.stringify(request)))
    .join('\r\n');
  return lamerey(['mark'], { input })
    .stdout.trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

describe('mark', () => {
  it('marks one answer and a whole exercise', () => {
    expect(
      mark(
        { kind: 'number', lang: 'pt-BR', reference: '1.5', answer: '1,5\u2028', tolerance: { relative: 0.001 } },
        { exercise: 'whale-harvest', preset: 'book', answers: { solution: '1200 - 200*1.25^n' } },
      ),
    ).toMatchObject([
      { status: 'correct', score: 1, readAs: '1.5' },
      {
        params: { P0: '1000', g: '0.25', h: '300' },
        score: 1,
        max: 4,
        parts: { solution: { status: 'correct' }, model: { status: 'blank' } },
      },
    ]);
  });

  it('answers a bad request with an error, and goes on', () => {
    const replies = mark(
      '{oops',
      '[]',
      { kind: 'numbr', reference: '1', answer: '1' },
      { kind: 'number', reference: '1/', answer: '1' },
      { exercise: 'whale-harvst', seed: 1 },
      { exercise: 'whale-harvest', params: { P0: '1000' } },
      { exercise: 'whale-harvest', seed: 1, answers: { soluton: '1' } },
      { kind: 'number', reference: '1', answer: '1' },
    );
    expect(replies.map((reply) => reply.status ?? Object.keys(reply).join())).toEqual([
      ...Array(7).fill('error'),
      'correct',
    ]);
    expect(replies[4].error).toContain('Did you mean "whale-harvest"?');
  });
});

describe('show', () => {
  it('keeps the answers back unless asked', () => {
    const args = ['show', 'whale-harvest', '--preset', 'book', '--set', 'h=350', '--json'];
    expect(lamerey(args).stdout).not.toContain('1400');
    expect(JSON.parse(lamerey([...args, '--solution']).stdout).parts[1].answer).toContain('1400');
  });

  it('prints a PDF', async () => {
    const file = join(scratchFolder(), 'whales.pdf');
    lamerey(['show', 'whale-harvest', '--preset', 'book', '--lang', 'pt-BR', '--pdf', file]);
    expect((await readPdf(file)).text).toContain('baleias');
  });

  it("tells a user's mistake without a stack trace", () => {
    const { status, stderr } = lamerey(['show', 'whale-harvest', '--set', 'P1=5']);
    expect([status, stderr.trimEnd().split('\n').length]).toEqual([2, 1]);
    expect(stderr).toContain('Did you mean "P0"?');
  });
});

it('lists the catalogue and the commands', () => {
  expect(JSON.parse(lamerey(['list', '--json']).stdout)).toContainEqual(
    expect.objectContaining({ id: 'whale-harvest', topic: 'first-order' }),
  );
  expect(lamerey(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('generate') });
  expect(lamerey(['generat'])).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean generate?') });
});

it('prints a command that shows the variant that failed verify', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'mine.yaml'), stringify({ ...doubling, let: { second: 'if(a < 9, a, 1/0)', third: 'a q' } }));
  const { status, stdout } = lamerey(['verify', 'mine.yaml'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain('lamerey show mine.yaml --set a=9 --set q=2 --solution');
});
