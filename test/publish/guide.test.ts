import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lamerey, projectRoot, scratchFolder } from '../support/cli.js';

it('works when docs/authoring.md is followed from top to bottom', () => {
  const cwd = scratchFolder();
  const blocks = [...readFileSync(join(projectRoot, 'docs/authoring.md'), 'utf8').matchAll(/```(yaml|sh)\n(.*?)```/gs)];
  expect(blocks).toHaveLength(6);
  for (const [, type, text] of blocks) {
    if (type === 'yaml') writeFileSync(join(cwd, text.startsWith('id:') ? 'lake.yaml' : 'sheet.yaml'), text);
    for (const command of type === 'sh' ? text.trim().split('\n') : []) {
      const { status, stdout, stderr } = lamerey(command.split(' ').slice(1), { cwd });
      expect(status, command + stdout + stderr).toBe(0);
    }
  }
  const request = {
    exercise: './lake.yaml',
    params: { Q0: 500, r: 0.2, d: 40 },
    answers: { factor: '20%', formula: '50 + 450*0.2^n' },
  };
  expect(JSON.parse(lamerey(['mark'], { cwd, input: JSON.stringify(request) }).stdout)).toMatchObject({
    score: 1,
    parts: { factor: { feedback: 'That is the share that leaves.' }, formula: { status: 'partial' } },
  });
});
