import { existsSync } from 'node:fs';
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import type { Exercise, Variant } from '../../exercise/index.js';
import { LIMITS } from '../../files/limits.js';
import { writeFileAtomically } from '../../files/write-file.js';
import type { SheetDocument } from '../../render/documents.js';
import { type Printer, withPrinter } from '../../render/index.js';
import { findOverridesFile } from '../grading/overrides.js';
import { notice, type Problem } from '../problems.js';
import type { ReportProgress } from '../progress.js';
import { readRoster } from '../roster/read-roster.js';
import { numberedStudents, type Student } from '../roster/student.js';
import { issueNotices } from '../run/issue.js';
import { exerciseOf, type IssuedStudent, type Manifest, readManifest, writeManifest } from '../run/manifest.js';
import { runPaths, studentPaths } from '../run/paths.js';
import type { Shard } from '../shard.js';
import { pickExercises, secretFor } from '../sheet/draw.js';
import { readSheet } from '../sheet/read-sheet.js';
import { blankAnswersFile } from '../submissions/answers-text.js';
import { sheetDocument, solutionsDocument } from './documents.js';
import { issueWhilePrinting } from './head-start.js';
import { removeOutdated } from './outdated.js';
import { type PrintJob, printMissing } from './print.js';

/** What one student's web page is made from. */
export interface WebSheetInput {
  /** The same data as the printed sheet. It holds no answer. */
  readonly document: SheetDocument;
  /** In the order of the document's questions. They hold the keys. */
  readonly questions: readonly { readonly exercise: Exercise; readonly variant: Variant }[];
  /** Whether the page may tell the student that an answer is right, and so may carry the keys. */
  readonly selfCheck: boolean;
}

export interface GenerateOptions {
  /** The sheet file. */
  readonly sheet: string;
  /** The run's folder. */
  readonly out: string;
  /** The class list's file. Give this or `variants`. */
  readonly roster?: string | undefined;
  readonly variants?: number | undefined;
  readonly lang?: Language | undefined;
  /** Needed by a sheet with `secret: true`. */
  readonly secret?: string | undefined;
  readonly solutions?: boolean | undefined;
  readonly shard?: Shard | undefined;
  /** Discard the variants that the run has issued. */
  readonly replace?: boolean | undefined;
  /** Makes the HTML of students/ID.html. */
  readonly webSheet?: ((input: WebSheetInput) => string | Promise<string>) | undefined;
  readonly onProgress?: ReportProgress | undefined;
}

export interface GenerateResult {
  readonly manifest: Manifest;
  /** How many students kept a variant that was issued before. */
  readonly kept: number;
  readonly problems: readonly Problem[];
}

/** Issues a variant to each student who has none, and writes whichever of the run's files are missing. */
export function generate(options: GenerateOptions): Promise<GenerateResult> {
  return withPrinter((printer) => generateWith(printer, options));
}

async function generateWith(printer: Printer, options: GenerateOptions): Promise<GenerateResult> {
  const { out, shard, onProgress } = options;
  const sheet = readSheet(options.sheet, options.lang);
  const secret = secretFor(sheet, options.secret);
  const problems: Problem[] = [];
  const roster = await rosterOf(options, (problem) => problems.push(problem));
  const found = existsSync(runPaths(out).manifest) ? readManifest(out) : undefined;
  const request = { sheet, secret, roster, shard, earlier: options.replace ? undefined : found, onProgress };
  const documentOf = (issued: Manifest, student: IssuedStudent): SheetDocument =>
    sheetDocument(issued, student, pickExercises({ sheet, secret, studentId: student.id }));
  const { manifest, printed } = await issueWhilePrinting(request, printer, documentOf);
  tryEachExercise(manifest, options);

  const oldOverrides = found && options.replace ? findOverridesFile(out) : undefined;
  if (oldOverrides)
    problems.push(notice('it was written for the replaced sheets, and still applies', { file: oldOverrides }));
  problems.push(...issueNotices(request, manifest), ...removeOutdated(out, found, manifest));
  writeManifest(out, manifest);

  for (const student of manifest.students) {
    const { answers, web } = studentPaths(out, student);
    if (!existsSync(answers)) writeFileAtomically(answers, blankAnswersFile(student, manifest));
    if (!options.webSheet || existsSync(web)) continue;
    const questions = student.questions.map((variant) => ({ exercise: exerciseOf(manifest, variant), variant }));
    writeFileAtomically(
      web,
      await options.webSheet({ document: documentOf(manifest, student), questions, selfCheck: sheet.selfCheck }),
    );
  }
  const jobs = manifest.students.flatMap((student): PrintJob[] => {
    const { sheet: file, solutions } = studentPaths(out, student);
    const sheetJob: PrintJob = {
      file,
      print: async () => (await printed.get(student.id)) ?? printer.sheet(documentOf(manifest, student)),
    };
    if (!options.solutions) return [sheetJob];
    return [sheetJob, { file: solutions, print: () => printer.solutions(solutionsDocument(manifest, student)) }];
  });
  await printMissing(printer, out, manifest, jobs, onProgress);
  return { manifest, kept: request.earlier?.students.length ?? 0, problems };
}

async function rosterOf(
  { roster, variants }: GenerateOptions,
  onNotice: (problem: Problem) => void,
): Promise<Student[]> {
  if (roster !== undefined && variants === undefined) return readRoster(roster, onNotice);
  if (roster !== undefined || variants === undefined) throw new UserError('give either --roster FILE or --variants N');
  if (!Number.isInteger(variants) || variants < 1 || variants > LIMITS.tableRows) {
    throw new UserError(`--variants takes a whole number from 1 to ${LIMITS.tableRows}`);
  }
  return numberedStudents(variants);
}

/** A fault in an exercise's text shows here, before the exercise is frozen in the manifest. */
function tryEachExercise(manifest: Manifest, { solutions }: GenerateOptions): void {
  const untried = new Set(Object.keys(manifest.definitions));
  for (const student of manifest.students) {
    const questions = student.questions.filter(({ definition }) => untried.delete(definition));
    (solutions ? solutionsDocument : sheetDocument)(manifest, { ...student, questions });
  }
}
