// The pages of the course in one language.
import type { Language } from '../../common/language.js';
import { titleOf } from '../../exercise/index.js';
import { languageOf, wordingOf } from '../../exercise/text/wording.js';
import type { Topic } from '../../files/catalogue.js';
import { readyHtml } from '../../render/print/templates.js';
import { inlineTextToHtml, replaceFormulas, richTextToHtml } from '../../render/rich-text.js';
import { texToText } from '../../render/terminal/tex-to-text.js';
import type { Lesson } from '../lessons/lesson.js';
import { type Chapter, type CourseExercise, lessonPath } from './course.js';
import { openingOf, sourcesCitedIn } from './headings.js';
import type { Link, Page } from './layout.js';
import { TOOLS, type Tool } from './page-data.js';
import { SITE_WORDS } from './words.js';

const TOOLS_OF_TOPIC: Partial<Record<Topic, readonly Tool[]>> = {
  'first-order': ['solver'],
  'higher-order': ['solver'],
  'linear-systems': ['planar-system', 'solver'],
  'nonlinear-maps': ['cobweb', 'solver'],
  'nonlinear-systems': ['planar-system', 'solver'],
  'interacting-species': ['planar-system'],
  epidemics: ['epidemic'],
};

interface ExerciseView extends Link {
  readonly number: string;
  readonly progressId: string;
  readonly titleLang: Language;
  readonly difficulty: string | undefined;
}

interface ChapterView {
  readonly number: number;
  readonly title: string;
  readonly lesson: (Lesson & { readonly path: string }) | undefined;
  readonly exercises: readonly ExerciseView[];
}

function exerciseView({ exercise, number, path, progressId }: CourseExercise, lang: Language): ExerciseView {
  const { title = '', difficulty } = exercise.definition;
  return {
    ...{ number, path, progressId },
    label: readyHtml(inlineTextToHtml(titleOf(exercise, lang), lang)),
    titleLang: languageOf(title, lang),
    difficulty: difficulty && SITE_WORDS[lang].difficulties[difficulty],
  };
}

function chapterView(chapter: Chapter, lang: Language): ChapterView {
  const { number, topic, exercises } = chapter;
  const { title, lesson: text } = openingOf(chapter, lang);
  const lesson = topic && text && { ...text, path: lessonPath(topic) };
  return { number, title, lesson, exercises: exercises.map((each) => exerciseView(each, lang)) };
}

function toolView(tool: Tool, lang: Language): { path: string; title: string; summary: string } {
  return { path: `explore/${tool}.html`, ...SITE_WORDS[lang].tools[tool] };
}

function toolPage(tool: Tool, lang: Language): Page {
  const { path, title, summary } = toolView(tool, lang);
  return { template: 'tool', path, title, label: title, view: { summary }, data: { kind: tool, lang } };
}

function lessonPages({ topic }: Chapter, chapter: ChapterView, lang: Language): Page[] {
  if (!topic || !chapter.lesson) return [];
  const { path, title, summary, text } = chapter.lesson;
  const tools = TOOLS_OF_TOPIC[topic]?.map((tool) => toolView(tool, lang));
  const view = { ...chapter, summary, tools, text: readyHtml(richTextToHtml(text, lang)) };
  return [{ template: 'lesson', path, title, label: title, view }];
}

function practicePage(item: CourseExercise, chapter: ChapterView, lang: Language): Page {
  const { definition } = item.exercise;
  const view = exerciseView(item, lang);
  return {
    template: 'practice',
    path: item.path,
    title: replaceFormulas(titleOf(item.exercise, lang), (tex) => texToText(tex)),
    label: view.label,
    view: {
      ...view,
      chapter,
      source: definition.source && readyHtml(inlineTextToHtml(wordingOf(definition.source, lang), lang)),
      isUntranslated: languageOf(definition.statement, lang) !== lang,
    },
    data: {
      kind: 'practice',
      lang,
      definition,
      progressId: item.progressId,
      isFromCatalogue: chapter.lesson !== undefined,
    },
  };
}

function inSequence(pages: readonly Page[]): Page[] {
  return pages.map((page, k) => ({ ...page, previous: pages[k - 1], next: pages[k + 1] }));
}

/** The contents come first. */
export function coursePages(chapters: readonly Chapter[], lang: Language): Page[] {
  const viewed = chapters.map((chapter) => ({ chapter, view: chapterView(chapter, lang) }));
  const contents: Page = {
    template: 'contents',
    path: 'index.html',
    label: SITE_WORDS[lang].contents,
    view: {
      chapters: viewed.map(({ view }) => view),
      tools: TOOLS.map((tool) => toolView(tool, lang)),
      sources: sourcesCitedIn(chapters),
    },
  };
  const study = viewed.flatMap(({ chapter, view }) => [
    ...lessonPages(chapter, view, lang),
    ...chapter.exercises.map((item) => practicePage(item, view, lang)),
  ]);
  return [contents, ...inSequence(study), ...inSequence(TOOLS.map((tool) => toolPage(tool, lang)))];
}
