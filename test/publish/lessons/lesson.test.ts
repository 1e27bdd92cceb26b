import { expect, test } from 'vitest';
import { presentLesson } from '../../../src/publish/lessons/lesson.js';

test('a lesson is filled in by the engine, in the language asked for', () => {
  const { title, text } = presentLesson('first-order', 'pt-BR');
  expect(title).toBe('Equações de primeira ordem');
  expect(text.markdown).toContain('0{,}8');
  expect(text.markdown).not.toContain('{{');
  expect(text.plots).toHaveLength(1);
});
