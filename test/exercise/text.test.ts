import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drawVariant, parseExercise, presentQuestion } from '../../src/exercise/index.js';
import { markdownToTerminal } from '../../src/render/terminal.js';
import { verify } from '../../src/render/verify.js';
import { exerciseWith } from '../support/exercise.js';

function fill(statement, lang = 'en') {
  const exercise = exerciseWith({ statement });
  return presentQuestion(exercise, drawVariant(exercise, { params: { a: 12000, q: -1.5 } }), lang).statement.markdown;
}

describe('text', () => {
  it.each([
    ['{{a}} and $x = {{q}}$', '12,000 and $x = -1.5$', '12.000 and $x = -1{,}5$'],
    ['$x^{{{a}}}$', '$x^{12\\,000}$', '$x^{12\\,000}$'],
    ['{{math "y(n+1) = q^n + q"}}', '$y_{n + 1} = (-1.5)^{n} - 1.5$', '$y_{n + 1} = (-1{,}5)^{n} - 1{,}5$'],
    ['\\$5 is {{percent "1/40"}}', '\\$5 is 2.5%', '\\$5 is 2,5%'],
    ['{{#if "q > 0"}}up{{else if "q < -1"}}swings{{else}}fades{{/if}}', 'swings', 'swings'],
    ['{{#each "[1, q]" as |k|}}({{k}}){{/each}}', '(1)(−1.5)', '(1)(−1,5)'],
  ])('fills %s', (template, english, portuguese) => {
    expect([fill(template), fill(template, 'pt-BR')]).toEqual([english, portuguese]);
  });

  it('keeps the line end after a chain of conditions', () => {
    expect(fill('{{#if "q > 0"}}\nup\n{{else if "q < -2"}}\nswings\n{{else}}fades.{{/if}}\nThe end')).toBe(
      'fades.\nThe end',
    );
  });

  it('keeps accents and decimal commas apart in a terminal', () => {
    expect(markdownToTerminal('$\\text{décadas, então}$', [])).toBe('décadas, então');
    expect(markdownToTerminal('$y^{(h)}$ and $2^{(a)(b)}$', [])).toBe('y^(h) and 2^((a)(b))');
    expect(markdownToTerminal('$\\begin{pmatrix} 1{,}5 & 2 \\\\ 3 & 4 \\end{pmatrix}$', [])).toBe('(1,5; 2 ∣ 3; 4)');
  });

  it('falls back on the one language that an exercise has', () => {
    expect(fill({ 'pt-BR': 'Olá' })).toBe('Olá');
  });

  it.each([
    ['{{secod}}', 'Did you mean "second"?'],
    ['{{precent q}}', 'Did you mean "percent"?'],
    ['{{constructor.constructor}}', 'unknown name'],
    ['{{lookup this "constructor"}}', 'unknown helper'],
    ['{{> partial}}', 'not available'],
    ['costs $5', 'never closed'],
  ])('refuses %s', (template, reason) => {
    expect(() => fill(template)).toThrow(reason);
  });

  it('reads well in a terminal', () => {
    expect(markdownToTerminal('$\\begin{pmatrix} 1 & -2 \\\\ 1 & 3 \\end{pmatrix} \\cos x$')).toBe(
      '(1, −2; 1, 3) cos x',
    );
    expect(markdownToTerminal('**Roots.** $\\lambda_1 = -\\frac{1 + \\sqrt{5}}{2}$ costs \\$3')).toBe(
      'Roots. λ₁ = −(1 + √5)/2 costs $3',
    );
  });
});

it('has a sound example in the manual', () => {
  const [, yaml] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/exercise-format.md', 'utf8'));
  expect(verify(parseExercise(yaml, 'manual.yaml'), { runs: 10 })).toBeUndefined();
});
