import { digest } from '../../common/seeded.js';
import { UserError } from '../../common/user-error.js';
import { fold } from '../columns.js';
import { partLabel } from '../labels.js';
import { abridged, notice, type Problem, quoted } from '../problems.js';
import type { ReportProgress } from '../progress.js';
import { Directory } from '../roster/directory.js';
import type { Student } from '../roster/student.js';
import { describeShard, type Shard, takeShard } from '../shard.js';
import { type Draw, drawQuestions, sheetCode } from '../sheet/draw.js';
import type { Sheet, SheetExercise } from '../sheet/read-sheet.js';
import { definitionKey, definitionsOf, type IssuedStudent, type Manifest, withStudents } from './manifest.js';
import { fileStemGiver } from './paths.js';
import { FORMAT_VERSION } from './record.js';

/** The embedded fonts have Latin, Greek and Cyrillic letters. */
const NEEDS_SYSTEM_FONT = /[^\P{L}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]|\p{Emoji_Presentation}/u;

export interface IssueRequest {
  readonly sheet: Sheet;
  readonly secret: string;
  readonly roster: readonly Student[];
  readonly shard?: Shard | undefined;
  /** The run so far. Its students keep their variants. */
  readonly earlier?: Manifest | undefined;
  readonly onProgress?: ReportProgress | undefined;
}

/** The manifest for a roster. It touches no file. */
export function issueVariants(request: IssueRequest): Manifest {
  const turns = issueInTurn(request);
  for (let turn = turns.next(); ; turn = turns.next()) if (turn.done) return turn.value;
}

/** The same, yielding a manifest of each newly drawn student on the way. */
export function* issueInTurn(request: IssueRequest): Generator<Manifest, Manifest> {
  const { sheet, secret, roster, shard, earlier, onProgress } = request;
  const head = {
    formatVersion: FORMAT_VERSION,
    title: sheet.title,
    lang: sheet.lang,
    paper: sheet.paper,
    layout: sheet.layout,
    fingerprints: fingerprintsOf(sheet, secret),
    shard: shard && { ...shard, roster: digest(JSON.stringify(roster)).slice(0, 12) },
    definitions: definitionsOf(exercisesOn(sheet).map(({ exercise }) => exercise)),
  } as const;
  if (earlier) {
    checkSameRun(request, earlier, head.fingerprints.draws);
    checkSameIds(roster, earlier);
  }

  const issued = new Map(earlier?.students.map((student) => [student.id, student]));
  const giveStem = fileStemGiver([...issued.values()].map(({ file }) => file));
  // Files are named before the class is split, so that shards agree on the names.
  const named = roster.map((student) => ({ ...student, file: issued.get(student.id)?.file ?? giveStem(student.id) }));
  const dealt = takeShard(named, shard);
  const students: IssuedStudent[] = [];
  for (const entry of dealt) {
    const { sheet: code, questions } = issued.get(entry.id) ?? drawSheet({ sheet, secret, studentId: entry.id });
    const student = { ...entry, sheet: code, questions };
    students.push(student);
    onProgress?.('Drawing', students.length, dealt.length);
    if (!issued.has(entry.id)) yield { ...head, students: [student] };
  }
  return withStudents(head, keepingIssued(students, issued), earlier?.definitions);
}

/** One student's questions and the code of their sheet. */
function drawSheet(draw: Draw): Pick<IssuedStudent, 'sheet' | 'questions'> {
  const questions = drawQuestions(draw).map(({ exercise, variant }, k) => ({
    ...variant,
    definition: definitionKey(exercise),
    parts: variant.parts.map((part, j) => ({ label: partLabel(k, j), ...part })),
  }));
  return { sheet: sheetCode(draw, questions), questions };
}

function exercisesOn(sheet: Sheet): SheetExercise[] {
  return sheet.entries.flatMap(({ from }) => from);
}

/** What the instructor may not expect of a run that was added to. */
export function issueNotices({ sheet, roster }: IssueRequest, manifest: Manifest): Problem[] {
  const enrolled = new Set(roster.map(({ id }) => id));
  const gone = manifest.students.map(({ id }) => id).filter((id) => !enrolled.has(id));
  const current = new Set(exercisesOn(sheet).map(({ exercise }) => definitionKey(exercise)));
  const outdated = manifest.students.flatMap(({ questions }) =>
    questions.filter((each) => !current.has(each.definition)),
  );
  const edited = [...new Set(outdated.map(({ exercise }) => exercise))];
  const unusual = manifest.students.filter(({ name }) => NEEDS_SYSTEM_FONT.test(name)).map(({ id }) => id);
  const advice = 'Use "lamerey regrade" to correct their keys, or --replace to draw them again';
  return [
    gone.length > 0 && `not on this roster, but kept in the run: ${abridged(gone)}`,
    edited.length > 0 && `${abridged(edited)} changed after being issued; issued sheets are kept. ${advice}`,
    unusual.length > 0 &&
      `look at the names on the sheets of ${abridged(unusual)}: their characters print as boxes unless this machine has a font for them`,
  ].flatMap((message) => (message ? notice(message) : []));
}

/** Nobody leaves a run. Where the roster lacks someone, the order of issue stands and newcomers go last. */
function keepingIssued(students: IssuedStudent[], issued: ReadonlyMap<string, IssuedStudent>): IssuedStudent[] {
  const all = new Map([...issued, ...students.map((student) => [student.id, student] as const)]);
  return all.size === students.length ? students : [...all.values()];
}

function checkSameRun({ sheet, roster, shard }: IssueRequest, earlier: Manifest, draws: string): void {
  const refuse = (cause: string): never => {
    throw new UserError(`${cause}. Choose another --out folder, or add --replace to discard the issued variants`);
  };
  if (earlier.fingerprints.draws !== draws) {
    refuse(`this run was issued with another seed, secret, language or list of exercises than ${sheet.file} has now`);
  }
  if (describeShard(earlier.shard) !== describeShard(shard)) {
    refuse(`this run holds ${describeShard(earlier.shard)}, not ${describeShard(shard)}`);
  }
  const dealt = takeShard(roster, shard);
  if (shard && earlier.students.some(({ id }, k) => dealt[k]?.id !== id)) {
    refuse('this roster deals other students to the shard: late students belong at the end of the roster');
  }
}

/** A spreadsheet drops leading zeros. As a newcomer, 71 would be graded on a variant that 0071 never saw. */
function checkSameIds(roster: readonly Student[], earlier: Manifest): void {
  const enrolled = new Set(roster.map(({ id }) => id));
  const issued = new Set(earlier.students.map(({ id }) => id));
  const gone = new Directory(earlier.students.filter(({ id }) => !enrolled.has(id)));
  for (const { id, name } of roster.filter((student) => !issued.has(student.id))) {
    const former = gone.findTyped(id);
    if (!former || fold(former.name) !== fold(name)) continue;
    const advice = 'Write the id as it was, or add --replace to discard the issued variants';
    throw new UserError(
      `the roster has ${quoted(id)} for the student who was issued a sheet as ${quoted(former.id)}. ${advice}`,
    );
  }
}

function fingerprintsOf(sheet: Sheet, secret: string): Manifest['fingerprints'] {
  const { title, lang, seed, paper, layout, selfCheck, entries } = sheet;
  const asked = entries.map(({ pick, from }) => [
    pick,
    from.map((each) => [each.exercise.id, each.overrides, each.points]),
  ]);
  const spacing = entries.map(({ pageBreak, from }) => [pageBreak, from.map((each) => [each.space, each.pageBreak])]);
  // Twenty bits notice a mistyped secret, yet fit far too many secrets to give one away.
  const secretCheck = digest('secret', seed, secret).slice(0, 5);
  return {
    draws: digest(lang, seed, secretCheck, JSON.stringify(asked)).slice(0, 12),
    appearance: digest(JSON.stringify([title, paper, layout, selfCheck, spacing])).slice(0, 12),
  };
}
