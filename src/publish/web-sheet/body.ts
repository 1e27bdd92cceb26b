// The content of one student's page. Texts and plots are drawn here, so the numbers behind a plot stay out of the file.
import { shapeOf } from '../../answers/index.js';
import type { WebSheetInput } from '../../classroom/generation/generate.js';
import { fileStemGiver } from '../../classroom/run/paths.js';
import { blankAnswersFile } from '../../classroom/submissions/answers-text.js';
import type { Language } from '../../common/language.js';
import { digest } from '../../common/seeded.js';
import type { NumberedQuestion, Recipient } from '../../render/documents.js';
import { readyHtml } from '../../render/print/templates.js';
import { describePoints, WORDS } from '../../render/print/words.js';
import { inlineTextToHtml, richTextToHtml } from '../../render/rich-text.js';
import { PRACTICE_WORDS } from '../browser/site/practice/words.js';
import { SHEET_WORDS } from '../browser/web-sheet/words.js';
import { embeddedJson } from '../embedded-json.js';
import { discreetShape, fieldsOf } from './fields.js';
import type { MarkingData, SheetData } from './page-data.js';

function sheetData({ document, questions, selfCheck }: WebSheetInput, { id, name, code }: Recipient): SheetData {
  const { lang } = document;
  const issued = document.questions.map((numbered, k) => {
    const variant = questions[k]?.variant;
    if (!variant) throw new Error(`question ${numbered.number} has no variant`);
    const parts = variant.parts.map((part, j) => ({ ...part, label: numbered.labels[j] ?? '' }));
    const fields = fieldsOf(numbered, variant, lang, selfCheck ? shapeOf : discreetShape);
    return { ...variant, definition: variant.exercise, parts, fields };
  });
  const file = fileStemGiver([])(id);
  return {
    lang,
    // The wording is left out, so that a draft outlives the correction of a misprint.
    draftKey: `lamerey:sheet:${digest(id, code, lang, ...issued.map(({ exercise }) => exercise)).slice(0, 20)}`,
    fileName: `${file}-${code}.txt`,
    blankFile: blankAnswersFile({ id, name, sheet: code, file, questions: issued }, document),
    fields: issued.map(({ fields }) => fields),
  };
}

function markingData({ questions }: WebSheetInput): MarkingData {
  const definitions = [...new Set(questions.map(({ exercise }) => exercise.definition))];
  return {
    definitions: definitions.map(({ solution: _solution, hint: _hint, ...needed }) => needed),
    questions: questions.map(({ exercise, variant }) => ({
      definition: definitions.indexOf(exercise.definition),
      variant,
    })),
  };
}

function pointsOf(questions: readonly NumberedQuestion[], lang: Language): string {
  const parts = questions.flatMap(({ question }) => question.parts);
  return describePoints(
    parts.reduce((sum, { points }) => sum + points, 0),
    lang,
  );
}

function questionView(numbered: NumberedQuestion, lang: Language): object {
  const { number, question, labels } = numbered;
  return {
    number,
    title: readyHtml(inlineTextToHtml(question.title, lang)),
    source: question.source,
    points: pointsOf([numbered], lang),
    statement: readyHtml(richTextToHtml(question.statement, lang)),
    parts: question.parts.map(({ ask }, k) => ({ label: labels[k], ask: readyHtml(richTextToHtml(ask, lang)) })),
  };
}

/** The fields of templates/web-sheet/body.hbs. */
export function bodyView(input: WebSheetInput): object {
  const { title, lang, layout, student, questions } = input.document;
  if (!student) throw new Error('a web sheet is made for one student');
  const { howToType, typing } = PRACTICE_WORDS[lang];
  return {
    title,
    student,
    words: { ...WORDS[lang], ...SHEET_WORDS[lang], howToType },
    header: layout?.header?.trim(),
    logo: layout?.logo,
    points: pointsOf(questions, lang),
    instructions: layout?.instructions && readyHtml(richTextToHtml(layout.instructions, lang)),
    typing: readyHtml(richTextToHtml(typing, lang)),
    questions: questions.map((question) => questionView(question, lang)),
    data: readyHtml(embeddedJson(sheetData(input, student))),
    marking: input.selfCheck && readyHtml(embeddedJson(markingData(input))),
  };
}
