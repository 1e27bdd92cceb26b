// Tables for the gradebook imports of learning platforms. A student with no score gets an empty cell.
import { formatCsv } from '../../files/table/write-csv.js';
import { type ClassResult, roundPoints, type StudentResult } from '../grading/result.js';
import { oneLine } from '../problems.js';
import type { ReportOptions } from './options.js';
import { writeReport } from './report-files.js';

const MOODLE_HEADERS = {
  en: ['ID number', 'Email address', 'Username', 'Full name'],
  'pt-BR': ['Número de identificação', 'Endereço de e-mail', 'Identificação de usuário', 'Nome completo'],
};

export function writeMoodleGradebook({ manifest, students }: ClassResult, options: ReportOptions): string[] {
  const [title, top] = [oneLine(manifest.title), greatestMax(students)];
  const rows = students.map((each) => {
    const { id, email, login, name } = each.student;
    return [id, email, login, name, scaledTo(top, each), scaledTo(100, each)];
  });
  const header = [...MOODLE_HEADERS[options.lang], title, `${title} (%)`];
  return [writeReport(options, 'moodle.csv', formatCsv([header, ...rows]))];
}

export function writeCanvasGradebook({ manifest, students }: ClassResult, options: ReportOptions): string[] {
  const top = greatestMax(students);
  const rows = students.map((each) => {
    const { id, name, canvasId, sisUserId, login, section } = each.student;
    // Canvas drops a row with no name. A roster from elsewhere is taken to hold the institution's own ids.
    return [name || id, canvasId, canvasId ? sisUserId : id, login, section, scaledTo(top, each)];
  });
  const header = ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', canvasTitle(manifest.title)];
  const maxima = ['Points Possible', '', '', '', '', roundPoints(top)];
  return [writeReport(options, 'canvas.csv', formatCsv([header, maxima, ...rows]))];
}

/** Canvas reads a closing "(12)" as an assignment's id, and ignores a column that looks like one of its own totals. */
function canvasTitle(title: string): string {
  const plain = oneLine(title).replace(/\((\d+)\)\s*$/, '[$1]');
  return /Final|Current/.test(plain) ? plain.replace(/Score|Points|Grade/g, (word) => word.toLowerCase()) : plain;
}

/** A gradebook column has one maximum, while picked exercises may give students different ones. */
function greatestMax(students: readonly StudentResult[]): number {
  return students.reduce((top, { max }) => Math.max(top, max), 0);
}

function scaledTo(top: number, { score, max }: StudentResult): number | null {
  return score === null ? null : roundPoints(max > 0 ? (score * top) / max : 0);
}
