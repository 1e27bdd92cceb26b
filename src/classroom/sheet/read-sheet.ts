import { dirname } from 'node:path';
import type { Language } from '../../common/language.js';
import { type Place, UserError } from '../../common/user-error.js';
import { type Path, readYaml } from '../../common/yaml.js';
import { drawVariant, type Exercise } from '../../exercise/index.js';
import { checkQuestion } from '../../exercise/verify/check-variant.js';
import { isExercisePath, loadExercise } from '../../files/catalogue.js';
import { readTextFile } from '../../files/read-text.js';
import type { Layout, Paper } from '../../render/documents.js';
import { richTextToHtml } from '../../render/rich-text.js';
import { type Blame, readLayout } from './layout.js';
import { type SheetFile, sheetSchema, type UseEntry } from './schema.js';

/** One exercise as the sheet asks it. */
export interface SheetExercise {
  readonly exercise: Exercise;
  /** How many times the sheet has named this exercise before. */
  readonly occurrence: number;
  readonly overrides: Pick<UseEntry, 'preset' | 'params' | 'ranges' | 'parts'>;
  readonly points: number | undefined;
  readonly space: number | undefined;
  readonly pageBreak: boolean | undefined;
  readonly place: Place;
}

/** A line of the sheet's list. A plain exercise is a pick of one from one. */
export interface SheetEntry {
  readonly pick: number;
  readonly from: readonly SheetExercise[];
  readonly pageBreak: boolean | undefined;
}

export interface Sheet {
  readonly file: string;
  readonly title: string;
  readonly lang: Language;
  /** Whether `lang` replaces the language that the file states. */
  readonly isTranslated: boolean;
  readonly seed: string;
  readonly secret: boolean;
  readonly selfCheck: boolean;
  readonly paper: Paper;
  readonly layout: Layout;
  readonly entries: readonly SheetEntry[];
}

/** Reads a sheet with its exercises and layout files. `lang` replaces the sheet's own. */
export function readSheet(file: string, lang?: Language): Sheet {
  const { value, lineOf } = readYaml(readTextFile(file), file, sheetSchema);
  const placeOf = (path: Path): Place => ({ file, line: lineOf(path) });
  const blame: Blame = (path, step) => blaming(placeOf(path), step);
  const { title, secret, selfCheck, paper, seed = '' } = value;
  const settings = { title, secret, selfCheck, paper, seed, lang: lang ?? value.lang };
  blame(['instructions'], () => richTextToHtml(value.instructions ?? '', settings.lang));
  const entries = readEntries({ ...value, ...settings }, dirname(file), placeOf);
  const isTranslated = settings.lang !== value.lang;
  return { file, ...settings, isTranslated, layout: readLayout(value, dirname(file), blame), entries };
}

/** Runs a step, and says which line of the sheet led to its fault. */
export function blaming<T>(place: Place, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.message, place, { cause: error }) : error;
  }
}

function readEntries(sheet: SheetFile, folder: string, placeOf: (path: Path) => Place): SheetEntry[] {
  const mentions = new Map<string, number>();
  const readUse = (item: string | UseEntry, path: Path, shared: Partial<UseEntry> = {}): SheetExercise => {
    const entry: UseEntry = typeof item === 'string' ? { use: item } : item;
    const { use, points = shared.points, space = shared.space ?? sheet.space, pageBreak, ...overrides } = entry;
    const exercise = blaming(placeOf([...path, 'use']), () => loadExercise(use, folder));
    // A trial draw finds a misspelt preset, parameter or part even in an exercise that nobody happens to pick.
    blaming(placeOf(path), () => {
      const variant = drawVariant(exercise, { seed: 'trial', ...overrides }, sheet.lang);
      // The printer could not say where faulty TeX came from.
      if (isExercisePath(use)) checkQuestion({ exercise, variant, lang: sheet.lang, typeset: richTextToHtml });
    });
    const occurrence = mentions.get(exercise.id) ?? 0;
    mentions.set(exercise.id, occurrence + 1);
    return { exercise, occurrence, overrides, points, space, pageBreak, place: placeOf(path) };
  };
  return sheet.exercises.map((item, k) => {
    const path = ['exercises', k];
    if (typeof item === 'string' || 'use' in item) return { pick: 1, from: [readUse(item, path)], pageBreak: false };
    if (item.pick > item.from.length) {
      throw new UserError(`cannot pick ${item.pick} from a list of ${item.from.length}`, placeOf([...path, 'pick']));
    }
    const from = item.from.map((each, j) => readUse(each, [...path, 'from', j], item));
    return { pick: item.pick, from, pageBreak: item.pageBreak };
  });
}
