// Turns chapters into the fields that the book's template sees.

import type { Language } from '../../common/language.js';
import { letterAt } from '../../common/letter.js';
import { blamingFile } from '../../common/user-error.js';
import { drawVariant, presentHint, presentQuestion, presentSolution } from '../../exercise/index.js';
import { readyHtml } from '../../render/print/templates.js';
import { partView } from '../../render/print/views.js';
import { inlineTextToHtml, richTextToHtml } from '../../render/rich-text.js';
import type { Chapter, CourseExercise } from '../site/course.js';
import { openingOf } from '../site/headings.js';
import { SITE_WORDS } from '../site/words.js';

export interface Edition {
  readonly lang: Language;
  readonly seed: string;
  readonly solutions: boolean;
}

interface ChapterView {
  readonly number: number;
  /** Plain text. */
  readonly title: string;
  readonly [field: string]: unknown;
}

function exerciseView({ exercise, number }: CourseExercise, { lang, seed, solutions }: Edition): object {
  const variant = drawVariant(exercise, { seed }, lang);
  const question = presentQuestion(exercise, variant, lang);
  const [hint, solution] = [presentHint(exercise, variant, lang), presentSolution(exercise, variant, lang)];
  const { difficulty } = exercise.definition;
  const labels = question.parts.map((_part, k) => `${letterAt(k)})`);
  return {
    number,
    title: readyHtml(inlineTextToHtml(question.title, lang)),
    source: question.source,
    difficulty: difficulty && SITE_WORDS[lang].difficulties[difficulty],
    statement: readyHtml(richTextToHtml(question.statement, lang)),
    parts: question.parts.map((part, k) => partView(part, k, { labels, solution }, lang)),
    hint: hint && readyHtml(richTextToHtml(hint, lang)),
    solution: solutions && solution.solution.markdown.trim() && readyHtml(richTextToHtml(solution.solution, lang)),
  };
}

export function chapterView(chapter: Chapter, edition: Edition): ChapterView {
  const { title, lesson } = openingOf(chapter, edition.lang);
  return {
    number: chapter.number,
    title,
    summary: lesson?.summary,
    lesson: lesson && readyHtml(richTextToHtml(lesson.text, edition.lang)),
    exercises: chapter.exercises.map((item) => blamingFile(item.exercise.file, () => exerciseView(item, edition))),
  };
}
