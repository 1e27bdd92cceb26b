// A sheet as a bank of variants whose parts are numbers and choices.

import { readAnswer } from '../../answers/index.js';
import type { AnswerKey } from '../../answers/types.js';
import { drawQuestions } from '../../classroom/sheet/draw.js';
import type { Sheet, SheetExercise } from '../../classroom/sheet/read-sheet.js';
import type { Language } from '../../common/language.js';
import { letterAt } from '../../common/letter.js';
import { UserError } from '../../common/user-error.js';
import { type PresentedPart, presentQuestion, presentSolution, type RichText, titleOf } from '../../exercise/index.js';
import { complexValue } from '../../math/measure.js';
import { type Blank, blankFor } from './blank.js';
import { type Quantity, restate } from './quantities.js';
import { EXPORT_WORDS } from './words.js';

export interface BankPart extends PresentedPart {
  readonly letter: string;
  /** How the numbers stand for the answer. */
  readonly instruction?: string | undefined;
  /** Empty for a choice, and for a part that is left out. */
  readonly blanks: readonly Blank[];
  readonly rightOption?: string | undefined;
  readonly answerTex: string;
  readonly changes: readonly string[];
}

export interface BankVariant {
  readonly name: string;
  readonly source: string | undefined;
  readonly statement: RichText;
  readonly parts: readonly BankPart[];
  readonly solution: RichText;
}

export interface BankExercise {
  readonly id: string;
  /** Its number on the sheet and its title. */
  readonly name: string;
  readonly variants: readonly BankVariant[];
}

export interface Bank {
  readonly title: string;
  readonly lang: Language;
  /** Each line of the sheet: so many of these exercises. */
  readonly entries: readonly { readonly pick: number; readonly from: readonly BankExercise[] }[];
}

/** Something that differs from the printed sheet. */
export interface ExportNote {
  readonly exercise: string;
  readonly part?: string;
  readonly message: string;
}

/** Draws to spare, since repeats are thrown away. */
const DRAWS_PER_VARIANT = 5;

export function isJudged({ blanks, rightOption }: BankPart): boolean {
  return blanks.length > 0 || rightOption !== undefined;
}

export function buildBank(sheet: Sheet, secret: string, count: number): Bank {
  const entries = sheet.entries.map(({ pick, from }, k) => ({
    pick,
    from: from.map((item, j) => {
      const name = `${k + 1}${from.length > 1 ? `.${j + 1}` : ''} ${titleOf(item.exercise, sheet.lang)}`;
      return { id: item.exercise.id, name, variants: drawVariants({ sheet, secret, item, name }, count) };
    }),
  }));
  return { title: sheet.title, lang: sheet.lang, entries };
}

export function notesOn(bank: Bank, count: number): ExportNote[] {
  return bank.entries.flatMap(({ from }) =>
    from.flatMap(({ id: exercise, variants }) => {
      const changes = variants.flatMap(({ parts }) =>
        parts.flatMap((part) => part.changes.map((message) => ({ exercise, part: part.id, message }))),
      );
      const shortfall =
        variants.length < count
          ? [{ exercise, message: `only ${variants.length} distinct of ${count} variants could be drawn` }]
          : [];
      return [...shortfall, ...new Map(changes.map((note) => [`${note.part} ${note.message}`, note])).values()];
    }),
  );
}

function drawVariants(
  { sheet, secret, item, name }: { sheet: Sheet; secret: string; item: SheetExercise; name: string },
  count: number,
): BankVariant[] {
  const { lang } = sheet;
  const alone = { ...sheet, entries: [{ pick: 1, from: [item], pageBreak: false }] };
  const variants = new Map<string, BankVariant>();
  for (let k = 1; k <= count * DRAWS_PER_VARIANT && variants.size < count; k++) {
    for (const { exercise, variant } of drawQuestions({ sheet: alone, secret, studentId: `export ${k}` })) {
      const params = JSON.stringify(variant.params);
      if (variants.has(params)) continue;
      const { statement, source, parts } = presentQuestion(exercise, variant, lang);
      const { solution, answers } = presentSolution(exercise, variant, lang);
      const converted = variant.parts.map(({ key }, j) => ({
        ...(parts[j] as PresentedPart),
        letter: letterAt(j),
        answerTex: answers[j]?.tex ?? '',
        ...convert(key, lang),
      }));
      variants.set(params, {
        name: `${name}, ${EXPORT_WORDS[lang].variant} ${variants.size + 1}`,
        source,
        statement,
        parts: converted,
        solution,
      });
    }
  }
  return [...variants.values()];
}

type Conversion = Pick<BankPart, 'blanks' | 'changes' | 'instruction' | 'rightOption'>;

function convert(key: AnswerKey, lang: Language): Conversion {
  if (key.kind === 'choice') return { blanks: [], changes: [], rightOption: key.reference };
  const leftOut = (why: string): Conversion => ({ blanks: [], changes: [`left out: ${why}`] });
  try {
    const answer = readAnswer(key, key.reference ?? '', 'en');
    const restated = answer === undefined ? undefined : restate(key, answer, lang);
    if (!restated?.quantities.length) return leftOut(`no numbers can stand for this answer of kind ${key.kind}`);
    const isComplex = restated.quantities.some(({ value }) => complexValue(value).im.n !== 0n);
    const blanks = restated.quantities.flatMap((quantity) => blanksFor(quantity, isComplex, key, lang));
    const changes = [restated.change, isComplex && 'a complex number is asked by its real and imaginary parts'];
    return {
      blanks,
      instruction: restated.instruction,
      changes: [...changes.filter((each) => typeof each === 'string'), ...blanks.flatMap((blank) => blank.changes)],
    };
  } catch (error) {
    if (error instanceof UserError) return leftOut(error.message);
    throw error;
  }
}

function blanksFor(
  { label, value, growth = 1 }: Quantity,
  isComplex: boolean,
  { tolerance }: AnswerKey,
  lang: Language,
): Blank[] {
  const words = EXPORT_WORDS[lang];
  const { re, im } = complexValue(value);
  const widened = tolerance?.relative
    ? { ...tolerance, relative: Number((tolerance.relative * growth).toPrecision(6)) }
    : tolerance;
  const labels = label ? [label] : [];
  if (!isComplex) return [blankFor(labels, re, widened, words)];
  return [
    blankFor([...labels, words.realPart], re, widened, words),
    blankFor([...labels, words.imaginaryPart], im, widened, words),
  ];
}
