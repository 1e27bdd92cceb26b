import { LANGUAGES, type Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { readTextFile } from '../../files/read-text.js';
import { describeProblem, notice, type Problem } from '../problems.js';
import { issueVariants } from '../run/issue.js';
import { isSheetCode } from '../sheet/draw.js';
import { readSheet, type Sheet } from '../sheet/read-sheet.js';
import { readAnswers } from '../submissions/read-submissions.js';
import { gradeClass } from './grade-class.js';
import { allProblems, type StudentResult } from './result.js';

export interface CheckOptions {
  /** The sheet file. */
  readonly sheet: string;
  /** The student's answers file. */
  readonly answers: string;
  /** The language of the verdicts. Answers are read in that of the printed sheet, which its code tells; with no code, in this one. */
  readonly lang?: Language | undefined;
}

export interface CheckResult {
  readonly result: StudentResult;
  readonly lang: Language;
  readonly problems: readonly Problem[];
}

interface Marked extends CheckResult {
  /** How the code in the answers file compares with that of the sheet. */
  readonly code: 'absent' | 'matches' | 'differs';
}

/** A student's own check: draws their variant again from a sheet without a secret, and marks their answers. */
export function check({ sheet: sheetFile, answers, lang }: CheckOptions): CheckResult {
  const assumed = readSheet(sheetFile, lang);
  const first = markAgainst(assumed, answers);
  const marked = first.code === 'differs' ? (markInOtherLanguage(assumed, answers) ?? first) : first;
  const guess = `it has no "sheet:" line, so it is read as the answers to a sheet printed in ${lang}`;
  const notices = marked.code === 'absent' && assumed.isTranslated ? [notice(guess, { file: answers })] : [];
  return { result: marked.result, lang: lang ?? marked.lang, problems: [...marked.problems, ...notices] };
}

function markInOtherLanguage({ file, lang }: Sheet, answers: string): Marked | undefined {
  return LANGUAGES.filter((other) => other !== lang)
    .map((other) => markAgainst(readSheet(file, other), answers))
    .find(({ code }) => code === 'matches');
}

function markAgainst(sheet: Sheet, file: string): Marked {
  if (sheet.secret)
    throw new UserError('it has "secret: true", so only the instructor can mark it', { file: sheet.file });
  const reading = readAnswers(readTextFile(file), file, sheet);
  const [submission, another] = reading.submissions;
  if (!submission) throw new UserError(reading.problems.map(describeProblem).join('; '));
  if (another) throw new UserError("it holds more than one student's answers", { file });
  if (!submission.student)
    throw new UserError('it needs a line "student: ID", with the id printed on the sheet', { file });

  const manifest = issueVariants({ sheet, secret: '', roster: [{ id: submission.student, name: '' }] });
  const graded = gradeClass({ manifest, reading });
  const result = graded.students[0] as StudentResult;
  const typed = submission.sheet;
  const code = typed === undefined ? 'absent' : isSheetCode(typed, result.student.sheet) ? 'matches' : 'differs';
  return { result, lang: sheet.lang, problems: allProblems(graded), code };
}
