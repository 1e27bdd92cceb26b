// Turns documents into the fields that their templates see.
import type { Language } from '../../common/language.js';
import type { PresentedPart, WorkedSolution } from '../../exercise/variant.js';
import type { DocumentSettings, KeyEntry, NumberedQuestion, SheetDocument, SolutionsDocument } from '../documents.js';
import { texToMathml } from '../maths/mathml.js';
import { inlineTextToHtml, richTextToHtml } from '../rich-text.js';
import type { HtmlDocument } from './page.js';
import { fillTemplate, readyHtml } from './templates.js';
import { describePoints, WORDS } from './words.js';

type AnyQuestion = NumberedQuestion & { readonly solution?: WorkedSolution };

function totalPoints(questions: readonly NumberedQuestion[]): number {
  return questions.flatMap(({ question }) => question.parts).reduce((sum, { points }) => sum + points, 0);
}

export function partView(
  part: PresentedPart,
  index: number,
  { labels, space, solution }: Pick<AnyQuestion, 'labels' | 'space' | 'solution'>,
  lang: Language,
): object {
  const answer = solution?.answers.find(({ id }) => id === part.id);
  return {
    label: labels[index] ?? '',
    points: describePoints(part.points, lang),
    ask: readyHtml(richTextToHtml(part.ask, lang)),
    precision: part.precision,
    options: part.options?.map(({ letter, wording }) => ({
      letter,
      wording: readyHtml(inlineTextToHtml(wording, lang)),
    })),
    space: space ?? part.space,
    prompt: part.prompt && readyHtml(texToMathml(`${part.prompt}{}`)),
    answer: answer && readyHtml(texToMathml(answer.tex)),
  };
}

function questionView(numbered: AnyQuestion, lang: Language): object {
  const { number, question, pageBreak, solution } = numbered;
  const parts = question.parts.map((part, index) => partView(part, index, numbered, lang));
  return {
    number,
    pageBreak,
    exercise: question.exercise,
    title: readyHtml(inlineTextToHtml(question.title, lang)),
    source: question.source,
    points: describePoints(totalPoints([numbered]), lang),
    statement: readyHtml(richTextToHtml(question.statement, lang)),
    parts,
    firstPart: parts[0],
    otherParts: parts.slice(1),
    solution: solution?.solution.markdown.trim() && readyHtml(richTextToHtml(solution.solution, lang)),
  };
}

function headingView({ title, lang, layout }: DocumentSettings, subtitle?: string): object {
  return { title, subtitle, lang, words: WORDS[lang], header: layout?.header?.trim(), logo: layout?.logo };
}

function joined(...pieces: readonly (string | undefined)[]): string {
  return pieces.filter(Boolean).join(' · ');
}

/** A name written from right to left would draw the id that follows it to its other side. */
function isolated(name: string): string {
  return /[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(name) ? `\u2068${name}\u2069` : name;
}

function questionsDocument(document: SheetDocument, template: 'sheet' | 'solutions', subtitle?: string): HtmlDocument {
  const { title, lang, paper, layout, student, questions } = document;
  const view = {
    ...headingView(document, subtitle),
    student,
    points: describePoints(totalPoints(questions), lang),
    instructions: layout?.instructions && readyHtml(richTextToHtml(layout.instructions, lang)),
    questions: questions.map((question) => questionView(question, lang)),
  };
  return {
    title: joined(title, subtitle, student?.name || student?.id),
    lang,
    paper,
    css: layout?.css,
    hasUsualColumn: !layout?.css && Object.keys(layout?.templates ?? {}).length === 0,
    footer: student ? joined(isolated(student.name), student.id, `${WORDS[lang].sheet} ${student.code}`) : title,
    body: fillTemplate(template, view, layout),
  };
}

export function sheetDocument(sheet: SheetDocument): HtmlDocument {
  // A caller may pass solved questions, and a student's sheet must never show their answers.
  const questions = sheet.questions.map((question) => ({ ...question, solution: undefined }));
  return questionsDocument({ ...sheet, questions }, 'sheet');
}

export function solutionsDocument(solutions: SolutionsDocument): HtmlDocument {
  return questionsDocument(solutions, 'solutions', WORDS[solutions.lang].solutions);
}

/** The key of some students. `range` tells which, when they are not the whole class. */
export function keyDocument(settings: DocumentSettings, entries: readonly KeyEntry[], range?: string): HtmlDocument {
  const { title, lang, paper, layout } = settings;
  const words = WORDS[lang];
  const students = range && `${words.students} ${range}`;
  const view = {
    ...headingView(settings, joined(words.key, students)),
    entries: entries.map(({ student, answers }) => ({
      ...student,
      answers: answers.map(({ label, text, tex }) => ({ label, text, answer: readyHtml(texToMathml(tex)) })),
    })),
  };
  const body = fillTemplate('key', view, layout);
  return {
    title: joined(title, words.key),
    lang,
    paper,
    css: layout?.css,
    footer: joined(title, words.key, students),
    body,
  };
}
