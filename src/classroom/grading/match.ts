import { quoted } from '../problems.js';
import { type Directory, describeIdentity, isVerifiable } from '../roster/directory.js';
import type { IssuedStudent } from '../run/manifest.js';
import type { Submission } from '../submissions/submission.js';
import type { FindingsLog } from './findings.js';
import type { ReviewItem } from './result.js';

/** A submission that is filed under a student. */
export interface Response extends Submission {
  /** The platform, and not only the sender, says that it is this student's. */
  readonly isVerified: boolean;
  /** Why the instructor should check whose it is. */
  readonly doubt?: string | undefined;
}

/** Files each submission under a student's id. Those that match nobody go to `log`. */
export function matchSubmissions(
  submissions: readonly Submission[],
  directory: Directory<IssuedStudent>,
  log: FindingsLog,
): Map<string, Response[]> {
  const responses = new Map<string, Response[]>();
  const firstUseOfAccount = new Map<string, string>();
  for (const submission of submissions.filter(({ isPlaceholder }) => !isPlaceholder)) {
    const match = matchOne(submission, directory);
    if ('reason' in match) {
      if (submission.isUnreadable) continue;
      log.flag({ ...match, detail: `${match.detail}; not graded`, place: submission.place }, 'attention');
      continue;
    }
    const { id } = match.student;
    const account = match.isVerified || submission.isUnreadable ? undefined : accountOf(submission);
    const usedFor = (account && firstUseOfAccount.get(account)) ?? id;
    if (account) firstUseOfAccount.set(account, usedFor);
    const doubt = usedFor === id ? match.doubt : `${account} also handed in answers as ${usedFor}`;
    const filed = responses.get(id) ?? [];
    filed.push({ ...submission, isVerified: match.isVerified, doubt });
    responses.set(id, filed);
  }
  return responses;
}

export function accountOf({ identity }: Submission): string | undefined {
  return identity && describeIdentity(identity).toLowerCase();
}

type Match =
  | (Pick<Response, 'isVerified' | 'doubt'> & { readonly student: IssuedStudent })
  | Pick<ReviewItem, 'reason' | 'detail'>;

function matchOne({ student: typed, identity, namedAs = [] }: Submission, directory: Directory<IssuedStudent>): Match {
  const verified = identity && directory.findVerified(identity);
  const claimed = directory.findTyped(typed);
  const sender = identity && quoted(describeIdentity(identity));
  if (verified) {
    const isAtOdds = typed !== undefined && claimed !== verified;
    const doubt = isAtOdds ? `sent by ${sender}, who typed the id ${quoted(typed)}; taken as the sender's` : undefined;
    return { student: verified, isVerified: true, doubt };
  }
  const named = namedAs.flatMap((name) => directory.findTyped(name) ?? []);
  const student = typed === undefined ? named[0] : claimed;
  if (!student) {
    const name = typed === undefined ? sender : quoted(typed);
    return { reason: 'unknown-student', detail: name ? `unknown student ${name}` : 'it gives no student id' };
  }
  if (identity && isVerifiable(student, identity)) {
    return { reason: 'identity', detail: `sent as ${student.id} by ${sender}, who is not on the roster` };
  }
  // A short id such as 001 would be "found" in any file that is merely numbered.
  const other = named.includes(student) ? undefined : named.find(({ id }) => id.length > 3 && namedAs.includes(id));
  return {
    student,
    isVerified: false,
    doubt: other && `the file is named for ${other.id}, but gives this student's id`,
  };
}
