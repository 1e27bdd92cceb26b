import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { readTextFile } from '../../files/read-text.js';
import { describeProblem, type Problem } from '../problems.js';
import { issueVariants } from '../run/issue.js';
import { readSheet } from '../sheet/read-sheet.js';
import { readAnswers } from '../submissions/read-submissions.js';
import { gradeClass } from './grade-class.js';
import { allProblems, type StudentResult } from './result.js';

export interface CheckOptions {
  /** The sheet file. */
  readonly sheet: string;
  /** The student's answers file. */
  readonly answers: string;
  /** The language that the sheets were generated in, if not the sheet's own. */
  readonly lang?: Language | undefined;
}

export interface CheckResult {
  readonly result: StudentResult;
  readonly lang: Language;
  readonly problems: readonly Problem[];
}

/** A student's own check: draws their variant again from a sheet without a secret, and marks their answers. */
export function check(options: CheckOptions): CheckResult {
  const sheet = readSheet(options.sheet, options.lang);
  if (sheet.secret)
    throw new UserError('it has "secret: true", so only the instructor can mark it', { file: sheet.file });
  const file = options.answers;
  const reading = readAnswers(readTextFile(file), file, sheet);
  const [submission, another] = reading.submissions;
  if (!submission) throw new UserError(reading.problems.map(describeProblem).join('; '));
  if (another) throw new UserError("it holds more than one student's answers", { file });
  if (!submission.student)
    throw new UserError('it needs a line "student: ID", with the id printed on the sheet', { file });

  const manifest = issueVariants({ sheet, secret: '', roster: [{ id: submission.student, name: '' }] });
  const graded = gradeClass({ manifest, reading });
  return { result: graded.students[0] as StudentResult, lang: sheet.lang, problems: allProblems(graded) };
}
