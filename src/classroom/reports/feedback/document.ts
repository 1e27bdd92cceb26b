// One student's feedback, for the screen and for print alike.

import type { Language } from '../../../common/language.js';
import { UserError } from '../../../common/user-error.js';
import { type PresentedPart, presentQuestion, presentSolution } from '../../../exercise/index.js';
import { readTemplate } from '../../../files/package-root.js';
import { escapeHtml } from '../../../render/escape.js';
import { texToMathml } from '../../../render/maths/mathml.js';
import type { HtmlDocument } from '../../../render/print/page.js';
import { fillTemplate, readyHtml } from '../../../render/print/templates.js';
import { WORDS } from '../../../render/print/words.js';
import { inlineTextToHtml, richTextToHtml } from '../../../render/rich-text.js';
import { type PartResult, type StudentResult, sumPoints } from '../../grading/result.js';
import { exerciseOf, type IssuedQuestion, type Manifest } from '../../run/manifest.js';
import { explanationOf } from '../explanation.js';
import { compileReportTemplate } from '../html.js';
import type { ReportOptions } from '../options.js';
import { formatScore, REPORT_WORDS } from '../words.js';

export const FEEDBACK_FOLDER = 'feedback';

const template = compileReportTemplate('feedback.hbs');
const css = readTemplate('reports', 'feedback.css');

interface Context extends Pick<ReportOptions, 'release' | 'lang'> {
  readonly manifest: Manifest;
  readonly result: StudentResult;
}

export function feedbackName({ student }: StudentResult, extension: 'html' | 'pdf'): string {
  return `${FEEDBACK_FOLDER}/${student.file}.${extension}`;
}

export function feedbackDocument(context: Context): HtmlDocument & { readonly css: string } {
  const { manifest, result, lang } = context;
  const { student, status, override } = result;
  const words = REPORT_WORDS[lang];
  const body = template({
    words: { ...WORDS[lang], ...words },
    sheetLang: manifest.lang,
    heading: readyHtml(headingOf(context)),
    remarks: remarksOn(result, lang),
    comment: override?.comment,
    // A student who handed in nothing has something to read only once the solutions are out.
    questions:
      status === 'missing' && !context.release
        ? []
        : student.questions.map((each, k) => questionView(each, k, context)),
  });
  const title = [manifest.title, words.feedback, student.name || student.id].join(' · ');
  return { title, lang, body, css, paper: manifest.paper, footer: `${manifest.title} · ${student.id}` };
}

function headingOf({ manifest: { title, layout }, result, lang }: Context): string {
  const { id, name, sheet } = result.student;
  const words = REPORT_WORDS[lang];
  const view = {
    title,
    subtitle: words.feedback,
    header: layout.header,
    logo: layout.logo,
    words: { ...WORDS[lang], total: words.score },
    student: { id, name, code: sheet },
    points: result.status === 'graded' ? formatScore(result, lang) : words.sheets[result.status],
  };
  return fillTemplate('heading', view, undefined);
}

function remarksOn({ status, override, review }: StudentResult, lang: Language): string[] {
  const words = REPORT_WORDS[lang];
  if (status === 'graded') return override?.score === undefined ? [] : [words.overridden];
  const causes = (['other-sheet', 'unreadable-file'] as const).filter((cause) =>
    review.some(({ reason }) => reason === cause),
  );
  return [...causes.map((cause) => `${words.reasons[cause]}.`), words.explanations[status]];
}

function questionView(issued: IssuedQuestion, index: number, context: Context): object {
  const { manifest, result, release, lang } = context;
  const exercise = exerciseOf(manifest, issued);
  const question = presentQuestion(exercise, issued, manifest.lang);
  const results = result.parts.filter((part) => part.question === index);
  const hasFaultyKey = results.some(({ answer, mark }) => answer !== '' && !mark);
  const worked = release && !hasFaultyKey ? presentSolution(exercise, issued, manifest.lang) : undefined;
  const scores = results.flatMap(({ score }) => score ?? []);
  const total = { score: sumPoints(scores), max: sumPoints(issued.parts.map(({ points }) => points)) };
  return {
    number: index + 1,
    title: readyHtml(inlineTextToHtml(question.title, manifest.lang)),
    score: scores.length === issued.parts.length && formatScore(total, lang),
    statement: readyHtml(richTextToHtml(question.statement, manifest.lang)),
    parts: question.parts.map((part, k) => {
      const [marked, key] = [results[k], worked?.answers[k]];
      return {
        label: issued.parts[k]?.label,
        ...askView(part, manifest.lang),
        ...(marked && markView(marked, context)),
        prompt: part.prompt && readyHtml(texToMathml(`${part.prompt}{}`)),
        key: key && readyHtml(texToMathml(key.tex)),
      };
    }),
    solution: worked?.solution.markdown.trim() && readyHtml(richTextToHtml(worked.solution, manifest.lang)),
  };
}

function askView({ ask, options, precision }: PresentedPart, lang: Language): object {
  return {
    ask: readyHtml(richTextToHtml(ask, lang)),
    precision: !options && precision,
    options: options?.map(({ letter, wording }) => ({ letter, wording: readyHtml(inlineTextToHtml(wording, lang)) })),
  };
}

function markView(part: PartResult, { manifest, lang }: Context): object {
  const { remarks, feedback } = explanationOf(part, lang);
  return {
    status: part.status,
    verdict: REPORT_WORDS[lang].parts[part.status],
    score: part.score !== null && formatScore(part, lang),
    answer: part.answer,
    readAs: part.mark?.readAsTex && readyHtml(readingHtml(part.mark.readAsTex, part.mark.readAs)),
    remarks,
    feedback: feedback && readyHtml(richTextToHtml(feedback, manifest.lang)),
    comment: part.override?.comment,
  };
}

/** No answer, however odd, may cost the class its feedback. */
function readingHtml(tex: string, text = ''): string {
  try {
    return texToMathml(tex);
  } catch (error) {
    if (error instanceof UserError) return escapeHtml(text);
    throw error;
  }
}
