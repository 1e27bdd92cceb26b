// What the preview shows: a few variants with their solutions, each of which may fail alone.
import { existsSync } from 'node:fs';
import { partLabel } from '../../classroom/labels.js';
import { type DrawnQuestion, drawQuestions, sheetCode } from '../../classroom/sheet/draw.js';
import { readSheet, type Sheet } from '../../classroom/sheet/read-sheet.js';
import type { Language } from '../../common/language.js';
import { messageOf, type Place, UserError } from '../../common/user-error.js';
import { type DrawOptions, drawVariant, presentHint, presentQuestion, presentSolution } from '../../exercise/index.js';
import { isSheetText } from '../../exercise/parse-exercise.js';
import { ownLanguage } from '../../exercise/text/wording.js';
import { checkDefinition } from '../../exercise/verify/check-definition.js';
import { checkVariant } from '../../exercise/verify/check-variant.js';
import { isExercisePath, loadExercise } from '../../files/catalogue.js';
import { readTextFile } from '../../files/read-text.js';
import type { SolvedQuestion } from '../../render/documents.js';
import { sheetDocument, solutionsDocument } from '../../render/print/views.js';
import { richTextToHtml } from '../../render/rich-text.js';

export interface Fault {
  readonly message: string;
  readonly excerpt: readonly { readonly number: number; readonly text: string; readonly isAtFault: boolean }[];
}

export interface Panel {
  readonly caption?: string;
  readonly html?: string;
  readonly css?: string | undefined;
  readonly fault?: Fault;
}

export interface PreviewRequest {
  readonly target: string;
  readonly lang: Language | undefined;
  readonly seeds: readonly number[];
}

type Drawn = Pick<DrawnQuestion, 'exercise' | 'variant'> & Partial<DrawnQuestion>;

const LINES_AROUND = 2;

export function previewPanels(request: PreviewRequest): Panel[] {
  try {
    const isSheet = isExercisePath(request.target) && isSheetText(readTextFile(request.target));
    return isSheet ? sheetPanels(request) : exercisePanels(request);
  } catch (error) {
    return [{ fault: describeFault(error) }];
  }
}

function exercisePanels({ target, lang: wanted, seeds }: PreviewRequest): Panel[] {
  const exercise = loadExercise(target);
  const lang = wanted ?? ownLanguage(exercise);
  const presets = seeds[0] === 1 ? Object.keys(exercise.definition.presets ?? {}) : [];
  const draws: DrawOptions[] = [
    ...seeds.map((seed) => ({ seed: String(seed) })),
    ...presets.map((preset) => ({ preset })),
  ];
  return draws.map((draw) =>
    panelOf(draw.preset === undefined ? `--seed ${draw.seed}` : `--preset ${draw.preset}`, () => {
      const variant = drawVariant(exercise, draw, lang);
      return checked([{ exercise, variant }], () => {
        const hint = presentHint(exercise, variant, lang);
        const title = Object.entries(variant.params)
          .map(([name, value]) => `${name} = ${value}`)
          .join(', ');
        const hintHtml = hint ? `<h3>${lang === 'en' ? 'Hint' : 'Dica'}</h3>${richTextToHtml(hint, lang)}` : '';
        return {
          html: solutionsDocument({ title, lang, questions: solved([{ exercise, variant }], lang) }).body + hintHtml,
        };
      });
    }),
  );
}

function sheetPanels({ target, lang, seeds }: PreviewRequest): Panel[] {
  const sheet = readSheet(target, lang);
  const [first = 1] = seeds;
  return [sheetPanel(sheet, first, sheetDocument), ...seeds.map((seed) => sheetPanel(sheet, seed, solutionsDocument))];
}

function sheetPanel(sheet: Sheet, seed: number, layOut: typeof solutionsDocument): Panel {
  return panelOf(`${seed}`, () => {
    const draw = { sheet, secret: '', studentId: `preview ${seed}` };
    const drawn = drawQuestions(draw);
    const student = {
      id: String(seed),
      name: '',
      code: sheetCode(
        draw,
        drawn.map(({ variant }) => variant),
      ),
    };
    return checked(drawn, () => {
      const { body, css } = layOut({ ...sheet, student, questions: solved(drawn, sheet.lang) });
      return { html: body, css };
    });
  });
}

/** Adds what `verify` would say of these variants. That names the line, where a failure to render them could not. */
function checked(drawn: readonly Drawn[], render: () => Panel): Panel {
  try {
    for (const { exercise, variant } of drawn) {
      checkDefinition(exercise);
      checkVariant(exercise, variant.params, richTextToHtml);
    }
  } catch (error) {
    return { ...panelOf('', render), fault: describeFault(error) };
  }
  return render();
}

function solved(drawn: readonly Drawn[], lang: Language): SolvedQuestion[] {
  return drawn.map(({ exercise, variant, space, pageBreak }, k) => ({
    number: k + 1,
    space,
    pageBreak,
    labels: variant.parts.map((_, position) => partLabel(k, position)),
    question: presentQuestion(exercise, variant, lang),
    solution: presentSolution(exercise, variant, lang),
  }));
}

function panelOf(caption: string, render: () => Panel): Panel {
  try {
    return { ...render(), caption };
  } catch (error) {
    return { caption, fault: describeFault(error) };
  }
}

/** A fault that a sheet reports may lie in one of its exercises. */
function innermostLine(error: unknown): Place | undefined {
  if (!(error instanceof UserError)) return undefined;
  return innermostLine(error.cause) ?? (error.place?.line ? error.place : undefined);
}

function describeFault(error: unknown): Fault {
  const { file, line } = innermostLine(error) ?? {};
  const lines = file && line && existsSync(file) ? readTextFile(file).split('\n') : [];
  const numbered = lines.map((text, k) => ({ number: k + 1, text, isAtFault: k + 1 === line }));
  return {
    message: messageOf(error),
    excerpt: numbered.filter(({ number }) => Math.abs(number - (line ?? 0)) <= LINES_AROUND),
  };
}
