import { expect, it } from 'vitest';
import { createProgress } from '../../src/cli/progress.js';

function shownOn(isTTY: boolean) {
  let shown = '';
  const write = (text: string) => {
    shown += text;
    return true;
  };
  const progress = createProgress({ isTTY, columns: 80, write } as unknown as NodeJS.WriteStream);
  progress.report('Printing', 1, 4);
  progress.report('Joining', 2, 4);
  progress.stop();
  return shown;
}

it('shows each task on a terminal, and nothing elsewhere', () => {
  expect(shownOn(true)).toMatch(/Printing .* 1\/4.*Joining .* 2\/4/s);
  expect(shownOn(false)).toBe('');
});
