import { posix } from 'node:path';
import { UserError } from '../../common/user-error.js';
import { decodeText } from '../../files/decode-text.js';
import { LIMITS } from '../../files/limits.js';
import { checkSize, readBytes } from '../../files/read-text.js';
import { hasHeader, readTables } from '../../files/table/read-table.js';
import { fullZipBudget, isZip, readZip, type ZipBudget } from '../../files/zip.js';
import { notice, problemFrom } from '../problems.js';
import type { ReportProgress } from '../progress.js';
import type { PlatformIdentity } from '../roster/directory.js';
import { readAnswersJson } from './answers-json.js';
import { readAnswersTable, type SheetFacts, submissionsHeader } from './answers-table.js';
import { readAnswersText } from './answers-text.js';
import { type FoundFile, isLitter } from './find-files.js';
import { joinReadings, type Reading } from './submission.js';

/** A file on disk or inside a zip. */
interface Source {
  readonly name: string;
  read(limit: number): Buffer;
  /** How many zips it lies in, and what they may still unpack. */
  readonly depth: number;
  readonly budget?: ZipBudget;
}

const MAX_ZIP_DEPTH = 3;
const UNREADABLE =
  /\.(pdf|docx?|odt|ods|xls|rtf|pages|numbers|html?|png|jpe?g|heic|gif|webp|tiff?|mp4|mov|rar|7z|gz)$/i;
const TABLE = /\.(csv|tsv|xlsx|xlsm)$/i;
const MOODLE_NAME = /([^/_]+)_\d+_assignsubmission_/;
const CANVAS_NAME = /\/[^/_\d]+_(?:late_)?(\d{3,})_\d{3,}_[^/]+(?:\.zip\/|$)/i;

/** Reads every file. One that cannot be read becomes a problem, and stops none of the others. */
export async function readSubmissions(
  files: readonly FoundFile[],
  facts: SheetFacts,
  onProgress?: ReportProgress,
): Promise<Reading> {
  const readings: Reading[] = [];
  for (const { path, name, isHandout } of files) {
    const reading = await readSource({ name, read: (limit) => readBytes(path, limit, name), depth: 0 }, facts);
    const submissions = reading.submissions.map((each) =>
      isHandout && each.answers.length === 0 ? { ...each, isPlaceholder: true } : each,
    );
    readings.push({ ...reading, submissions });
    onProgress?.('Reading', readings.length, files.length);
  }
  return joinReadings(readings);
}

/** Reads one student's answers, as text or JSON. */
export function readAnswers(text: string, file: string, { lang }: Pick<SheetFacts, 'lang'>): Reading {
  const unfenced = text.replace(/^```\w*$/gm, '');
  const isJson = /^\s*(\{|\[\s*[{\]])/.test(unfenced) || (/\.json$/i.test(file) && /^\s*[{[]\s*$/m.test(unfenced));
  return isJson ? readAnswersJson(unfenced, file, lang) : readAnswersText(text, file);
}

async function readSource(source: Source, facts: SheetFacts): Promise<Reading> {
  const identity = identityInName(source.name);
  const { name, dir } = posix.parse(source.name);
  const { submissions, problems } = await readContent(source, facts).catch((error: unknown) => {
    const unreadable = { place: { file: source.name }, answers: [], isUnreadable: true };
    return { submissions: [unreadable], problems: [problemFrom(error)] } as Reading;
  });
  // The platform's word on who uploaded a file outranks anything inside the file, an e-mail column too.
  const namedAs = submissions.length === 1 ? [name, posix.basename(dir)] : undefined;
  return {
    problems,
    submissions: submissions.map((each) => ({ namedAs, ...each, identity: identity ?? each.identity })),
  };
}

async function readContent(source: Source, facts: SheetFacts): Promise<Reading> {
  const { name: file } = source;
  if (UNREADABLE.test(file)) {
    const advice = 'answers are read from text, JSON, CSV, TSV and XLSX. Work in this file is not graded';
    throw new UserError(`not read: ${advice}`, { file });
  }
  const bytes = source.read(/\.zip$/i.test(file) ? LIMITS.zipBytes : LIMITS.tableBytes);
  if (isZip(bytes) && !TABLE.test(file) && !isWorkbook(bytes, file)) return readArchive(bytes, source, facts);
  if (isZip(bytes) || TABLE.test(file)) return readTableFile(bytes, source, facts);
  const text = decodeText(bytes, file);
  const isTable =
    !/^\s*[{[]/.test(text) && !/^\s*(student|\d+[a-z])\s*:/im.test(text) && hasHeader(text, submissionsHeader(facts));
  if (isTable) return readTableFile(bytes, source, facts);
  if (!/\.json$/i.test(file)) checkSize(bytes.length, LIMITS.documentBytes, file);
  return readAnswers(text, file, facts);
}

function isWorkbook(bytes: Buffer, file: string): boolean {
  return readZip(bytes, file, () => false).some(({ name }) => name === 'xl/workbook.xml');
}

async function readTableFile(bytes: Buffer, { name, budget }: Source, facts: SheetFacts): Promise<Reading> {
  const { tables, passedOver } = await readTables(bytes, name, submissionsHeader(facts), budget);
  const problems = passedOver.map((file) =>
    notice('this worksheet has no id and label columns, and was not read', { file }),
  );
  return joinReadings([...tables.map((table) => readAnswersTable(table, facts)), { submissions: [], problems }]);
}

async function readArchive(
  bytes: Buffer,
  { name: file, depth, budget = fullZipBudget() }: Source,
  facts: SheetFacts,
): Promise<Reading> {
  if (depth >= MAX_ZIP_DEPTH) throw new UserError(`zips may lie at most ${MAX_ZIP_DEPTH} deep`, { file });
  const isWanted = (name: string): boolean => !isLitter(name) && !UNREADABLE.test(name);
  // What one student's oversized zip would have cost is not charged to the classmates after it.
  const remaining = { ...budget };
  const entries = readZip(bytes, file, isWanted, remaining).filter(({ name }) => !isLitter(name));
  Object.assign(budget, remaining);
  if (entries.length === 0) throw new UserError('it holds no files', { file });
  const readings: Reading[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const name = `${file}/${entry.name}`;
    const content = entry.bytes ?? Buffer.alloc(0);
    const read = (limit: number): Buffer => {
      checkSize(content.length, limit, name);
      return content;
    };
    readings.push(await readSource({ name, read, depth: depth + 1, budget }, facts));
  }
  return joinReadings(readings);
}

/** Moodle and Canvas write who uploaded a file into its path. The outermost such name is the platform's own. */
function identityInName(path: string): PlatformIdentity | undefined {
  const [moodle, canvas] = [MOODLE_NAME.exec(path), CANVAS_NAME.exec(`/${path}`)];
  if (canvas && (!moodle || canvas.index < moodle.index)) return { canvasId: canvas[1] };
  return moodle ? { name: moodle[1] } : undefined;
}
