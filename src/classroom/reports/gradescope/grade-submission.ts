// What run_autograder does inside Gradescope.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { readTextFile } from '../../../files/read-text.js';
import { readClassInputs } from '../../grading/grade.js';
import { gradeClass } from '../../grading/grade-class.js';
import { describeProblem } from '../../problems.js';
import { Directory } from '../../roster/directory.js';
import { type GradescopeResults, type GradescopeSettings, refusal, resultsOf } from './results.js';
import { GRADESCOPE_WORDS } from './words.js';

const MAX_FILE_PROBLEMS = 20;
const metadataSchema = z.object({ users: z.array(z.object({ email: z.string() })) });

/** Grades ROOT/submission as the work of the student whom Gradescope names, whatever id the files give. */
export async function gradeSubmission(
  run: string,
  root: string,
  settings: GradescopeSettings,
): Promise<GradescopeResults> {
  const { lang } = settings;
  const words = GRADESCOPE_WORDS[lang];
  const [email, ...partners] = sendersIn(join(root, 'submission_metadata.json'));
  if (!email) return refusal([words.noSender], lang);
  if (partners.length > 0) return refusal([words.group], lang);

  const submissions = [join(root, 'submission')].filter((folder) => existsSync(folder));
  const inputs = await readClassInputs({ run, submissions, identity: { email } });
  const sender = new Directory(inputs.manifest.students).findVerified({ email });
  if (!sender) return refusal([words.unknownStudent(email)], lang);

  const result = gradeClass(inputs).students.find(({ student }) => student === sender);
  const problems = inputs.reading.problems.filter(({ level }) => level === 'attention');
  return resultsOf(inputs.manifest, result, settings, problems.slice(0, MAX_FILE_PROBLEMS).map(describeProblem));
}

function sendersIn(metadataFile: string): string[] {
  try {
    return metadataSchema.parse(JSON.parse(readTextFile(metadataFile))).users.map(({ email }) => email.trim());
  } catch (error) {
    // Only the instructor sees what the autograder prints.
    console.error(error);
    return [];
  }
}
