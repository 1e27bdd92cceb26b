import { join } from 'node:path';
import { digest } from '../../common/seeded.js';

export interface RunPaths {
  readonly students: string;
  readonly instructor: string;
  readonly solutions: string;
  readonly manifest: string;
  readonly key: string;
  readonly print: string;
  readonly grades: string;
}

export type StudentPaths = Readonly<Record<'sheet' | 'answers' | 'web' | 'solutions', string>>;

export function runPaths(run: string): RunPaths {
  const instructor = join(run, 'instructor');
  return {
    students: join(run, 'students'),
    instructor,
    solutions: join(instructor, 'solutions'),
    manifest: join(instructor, 'manifest.json'),
    key: join(instructor, 'key.pdf'),
    print: join(run, 'print.pdf'),
    grades: join(run, 'grades'),
  };
}

export function studentPaths(run: string, { file }: { readonly file: string }): StudentPaths {
  const { students, solutions } = runPaths(run);
  return {
    sheet: join(students, `${file}.pdf`),
    answers: join(students, `${file}.txt`),
    web: join(students, `${file}.html`),
    solutions: join(solutions, `${file}.pdf`),
  };
}

export const SAFE_FILE_STEM = /^[\p{L}\d_][\p{L}\d_.@+-]*$/u;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const MAX_STEM_BYTES = 120;

/** Gives each id a file name that is safe on every system, and unlike the others even where case is ignored. */
export function fileStemGiver(taken: readonly string[]): (id: string) => string {
  const caseless = (stem: string): string => stem.toUpperCase().toLowerCase();
  const used = new Set(taken.map(caseless));
  return (id) => {
    const isSafe = SAFE_FILE_STEM.test(id) && !RESERVED_ON_WINDOWS.test(id) && Buffer.byteLength(id) <= MAX_STEM_BYTES;
    const readable = id.replace(/[^A-Za-z\d]+/g, '_').slice(0, 60);
    const stem = isSafe && !used.has(caseless(id)) ? id : `${readable}-${digest('file', id).slice(0, 12)}`;
    used.add(caseless(stem));
    return stem;
  };
}
