// What the site and the book call a course and its chapters, and the works that they cite.
import type { Language } from '../../common/language.js';
import { type Lesson, presentLesson } from '../lessons/lesson.js';
import { SOURCES } from '../lessons/sources.js';
import type { Chapter } from './course.js';
import type { Selection } from './selection.js';
import { SITE_WORDS } from './words.js';

export function courseTitleOf(given: string | undefined, sheet: Selection['sheet'], lang: Language): string {
  return given?.trim() || sheet?.title.trim() || SITE_WORDS[lang].courseTitle;
}

export function openingOf({ number, topic }: Chapter, lang: Language): { title: string; lesson: Lesson | undefined } {
  const lesson = topic && presentLesson(topic, lang);
  return { title: lesson?.title ?? SITE_WORDS[lang][number > 1 ? 'ownExercises' : 'exercises'], lesson };
}

export function sourcesCitedIn(chapters: readonly Chapter[]): readonly (typeof SOURCES)[number][] {
  return chapters.some(({ topic }) => topic) ? SOURCES : [];
}
