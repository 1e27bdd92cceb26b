import { printKey } from '../../answers/index.js';
import { presentQuestion, presentSolution } from '../../exercise/index.js';
import type {
  DocumentSettings,
  KeyDocument,
  KeyEntry,
  NumberedQuestion,
  Recipient,
  SheetDocument,
  SolutionsDocument,
} from '../../render/documents.js';
import { exerciseOf, type IssuedQuestion, type IssuedStudent, type Manifest, partsOf } from '../run/manifest.js';

/** How the sheet file places each of a student's questions on the page. */
export type Placement = Pick<NumberedQuestion, 'space' | 'pageBreak'>;

export function sheetDocument(
  manifest: Manifest,
  student: IssuedStudent,
  placements: readonly Placement[] = [],
): SheetDocument {
  const questions = student.questions.map((question, k) => {
    return { ...numbered(manifest, question, k), space: placements[k]?.space, pageBreak: placements[k]?.pageBreak };
  });
  return { ...settingsOf(manifest), student: recipientOf(student), questions };
}

export function solutionsDocument(manifest: Manifest, student: IssuedStudent): SolutionsDocument {
  const questions = student.questions.map((question, k) => {
    const solution = presentSolution(exerciseOf(manifest, question), question, manifest.lang);
    return { ...numbered(manifest, question, k), solution };
  });
  return { ...settingsOf(manifest), student: recipientOf(student), questions };
}

export function keyDocument(manifest: Manifest): KeyDocument {
  function* entries(): Generator<KeyEntry> {
    for (const student of manifest.students) {
      const answers = partsOf(student).map(({ label, key }) => ({ label, ...printKey(key, manifest.lang) }));
      yield { student: recipientOf(student), answers };
    }
  }
  return { ...settingsOf(manifest), entries: { [Symbol.iterator]: entries } };
}

function numbered(manifest: Manifest, issued: IssuedQuestion, index: number): NumberedQuestion {
  const question = presentQuestion(exerciseOf(manifest, issued), issued, manifest.lang);
  return { number: index + 1, question, labels: issued.parts.map(({ label }) => label) };
}

function settingsOf({ title, lang, paper, layout }: Manifest): DocumentSettings {
  return { title, lang, paper, layout };
}

function recipientOf({ id, name, sheet }: IssuedStudent): Recipient {
  return { id, name, code: sheet };
}
