// What the preview shows: a few variants with their solutions, each of which may fail alone.
import { existsSync } from 'node:fs';
import { partLabel } from '../../classroom/labels.js';
import { drawQuestions } from '../../classroom/sheet/draw.js';
import { readSheet } from '../../classroom/sheet/read-sheet.js';
import type { Language } from '../../common/language.js';
import { messageOf, UserError } from '../../common/user-error.js';
import {
  type DrawOptions,
  drawVariant,
  type Exercise,
  presentHint,
  presentQuestion,
  presentSolution,
  type Variant,
} from '../../exercise/index.js';
import { isExercisePath, loadExercise } from '../../files/catalogue.js';
import { readTextFile } from '../../files/read-text.js';
import type { DocumentSettings } from '../../render/documents.js';
import { solutionsDocument } from '../../render/print/views.js';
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

const LINES_AROUND = 2;

export function previewPanels(request: PreviewRequest): Panel[] {
  try {
    const isSheet = isExercisePath(request.target) && /^exercises\s*:/m.test(readTextFile(request.target));
    return isSheet ? sheetPanels(request) : exercisePanels(request);
  } catch (error) {
    return [{ fault: describeFault(error) }];
  }
}

function exercisePanels({ target, lang = 'en', seeds }: PreviewRequest): Panel[] {
  const exercise = loadExercise(target);
  const presets = seeds[0] === 1 ? Object.keys(exercise.definition.presets ?? {}) : [];
  const draws: DrawOptions[] = [
    ...seeds.map((seed) => ({ seed: String(seed) })),
    ...presets.map((preset) => ({ preset })),
  ];
  return draws.map((draw) =>
    panelOf(draw.preset === undefined ? `--seed ${draw.seed}` : `--preset ${draw.preset}`, () => {
      const variant = drawVariant(exercise, draw, lang);
      const hint = presentHint(exercise, variant, lang);
      const values = Object.entries(variant.params).map(([name, value]) => `${name} = ${value}`);
      const hintHtml = hint ? `<h3>${lang === 'en' ? 'Hint' : 'Dica'}</h3>${richTextToHtml(hint, lang)}` : '';
      return { html: solved({ title: values.join(', '), lang }, [{ exercise, variant }]).html + hintHtml };
    }),
  );
}

function sheetPanels({ target, lang, seeds }: PreviewRequest): Panel[] {
  const sheet = readSheet(target, lang);
  return seeds.map((seed) =>
    panelOf(`${seed}`, () => solved(sheet, drawQuestions({ sheet, secret: '', studentId: `preview ${seed}` }))),
  );
}

function solved(settings: DocumentSettings, drawn: readonly { exercise: Exercise; variant: Variant }[]): Panel {
  const questions = drawn.map(({ exercise, variant }, k) => ({
    number: k + 1,
    labels: variant.parts.map((_, position) => partLabel(k, position)),
    question: presentQuestion(exercise, variant, settings.lang),
    solution: presentSolution(exercise, variant, settings.lang),
  }));
  const { body, css } = solutionsDocument({ ...settings, questions });
  return { html: body, css };
}

function panelOf(caption: string, render: () => Panel): Panel {
  try {
    return { caption, ...render() };
  } catch (error) {
    return { caption, fault: describeFault(error) };
  }
}

function describeFault(error: unknown): Fault {
  const { file, line } = (error instanceof UserError && error.place) || {};
  const lines = file && line && existsSync(file) ? readTextFile(file).split('\n') : [];
  const numbered = lines.map((text, k) => ({ number: k + 1, text, isAtFault: k + 1 === line }));
  return {
    message: messageOf(error),
    excerpt: numbered.filter(({ number }) => Math.abs(number - (line ?? 0)) <= LINES_AROUND),
  };
}
