import { describe, expect, it } from 'vitest';
import { compile } from '../../src/math/double.js';
import { parse } from '../../src/math/parse.js';
import { lamerey } from '../support/cli.js';

const at = (formula: string, n: number) => compile(parse(formula), ['n'])([n]);

describe('lamerey solve', () => {
  it('gives the closed form of the Fibonacci numbers as JSON', () => {
    const { stdout, status } = lamerey(['solve', 'y(n+2) = y(n+1) + y(n)', 'y(0)=0', 'y(1)=1', '--json']);
    expect(status).toBe(0);
    expect(at(JSON.parse(stdout).closedForm, 20)).toBeCloseTo(6765, 8);
  });

  it('reads a system as a Brazilian student types it, and keeps the JSON in English notation', () => {
    const system = 'x_{n+1} = 0,5x_n + y_n; y_{n+1} = 2y_n';
    const reply = JSON.parse(lamerey(['solve', system, 'x(0)=4, y(0)=1', '--json', '--lang', 'pt-BR']).stdout);
    expect([at(reply.closedForms.x, 2), at(reply.closedForms.y, 2)].map((x) => x.toFixed(9))).toEqual([
      '3.500000000',
      '4.000000000',
    ]);
    expect(reply.steps[0].title).toBe('Forma matricial');
  });

  it.each(['y', 'V', 'h'])('takes an equation that starts with -%s, which is no option', (name) => {
    const { stdout } = lamerey(['solve', `-${name}(n+1) = 2${name}(n)`, '--json', `-${name}(0) = -1`]);
    expect(at(JSON.parse(stdout).closedForm, 3)).toBe(-8);
  });

  it('still refuses a misspelt option', () => {
    const { stderr, status } = lamerey(['solve', 'y(n+1) = 2y(n)', '--jsn']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('unknown option "--jsn"')]);
  });

  it('prints steps without TeX', () => {
    const { stdout, status } = lamerey(['solve', 'x(n+1) = 2.5x(n)(1 - x(n))', 'x(0) = 0.1']);
    expect(status).toBe(0);
    expect(stdout).toContain('0.225');
    expect(stdout).not.toMatch(/[\\$]/);
  });

  it('exits with 2 and one message for what it cannot read', () => {
    const { stdout, stderr, status } = lamerey(['solve', 'y(n+1) = 2y(n) +']);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^lamerey: .*\n$/);
  });
});
