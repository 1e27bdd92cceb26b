// A topic's lesson: text with the helpers and the engine of an exercise, so that its examples are computed.
import * as z from 'zod';
import type { Language } from '../../common/language.js';
import { readYaml } from '../../common/yaml.js';
import type { Exercise } from '../../exercise/exercise.js';
import { exerciseSchema } from '../../exercise/schema.js';
import { fillText } from '../../exercise/text/wording.js';
import type { RichText } from '../../exercise/variant.js';
import { variantScope } from '../../exercise/variant-scope.js';
import { LESSON_FILE, type Topic } from '../../files/catalogue.js';
import { packagePath } from '../../files/package-root.js';
import { readTextFile } from '../../files/read-text.js';

const inBothLanguages = z.strictObject({ en: z.string().min(1), 'pt-BR': z.string().min(1) });

const lessonSchema = z.strictObject({
  title: inBothLanguages.describe('The name of the topic, as plain text.'),
  summary: inBothLanguages.describe('One sentence for the contents, as plain text.'),
  let: exerciseSchema.shape.let,
  text: inBothLanguages.describe('The lesson. Its headings start at `##`.'),
});

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly text: RichText;
}

export function presentLesson(topic: Topic, lang: Language): Lesson {
  const file = packagePath('exercises', topic, LESSON_FILE);
  const { value: lesson, lineOf } = readYaml(readTextFile(file), file, lessonSchema);
  // To the exercise layer a lesson is an exercise with no parameters and no parts.
  const definition = { id: topic, let: lesson.let, statement: lesson.text, parts: [] };
  const exercise: Exercise = { id: topic, definition, file, lineOf };
  return {
    title: lesson.title[lang],
    summary: lesson.summary[lang],
    text: fillText(exercise, ['text'], lesson.text, variantScope(exercise, {}), lang),
  };
}
