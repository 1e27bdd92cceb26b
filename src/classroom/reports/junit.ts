// JUnit XML: a suite a student, a case a part. What has no score is skipped, not failed.
import { type XmlElement, xmlDocument, xmlText } from '../../files/xml.js';
import { type ClassResult, type PartResult, type StudentResult, studentsBelow } from '../grading/result.js';
import { describeProblem } from '../problems.js';
import { type IssuedStudent, partsOf } from '../run/manifest.js';
import type { ReportOptions } from './options.js';
import { verdictLines } from './plain-verdict.js';
import { writeReport } from './report-files.js';
import { formatPercent, formatScore, REPORT_WORDS } from './words.js';

interface TestCase {
  readonly name: string;
  /** Absent for a pass. */
  readonly outcome?: 'failure' | 'error' | 'skipped' | undefined;
  readonly message: string;
  readonly detail?: string;
}

interface Suite {
  readonly name: string;
  readonly cases: readonly TestCase[];
}

export function writeJunit(result: ClassResult, options: ReportOptions): string[] {
  const below = new Set(studentsBelow(result, options.minScore));
  const suites = [
    ...result.students.map((each) => studentSuite(each, below.has(each), options)),
    problemSuite(result, options),
  ].filter(({ cases }) => cases.length > 0);
  const whole = { name: result.manifest.title, cases: suites.flatMap(({ cases }) => cases) };
  const root = xmlDocument('testsuites').att(attributesOf(whole));
  for (const suite of suites) addSuite(root, suite);
  return [writeReport(options, 'junit.xml', `${root.end({ prettyPrint: true })}\n`)];
}

function studentSuite(result: StudentResult, isBelow: boolean, options: ReportOptions): Suite {
  const { student, status, parts } = result;
  const { lang, minScore = 0 } = options;
  const words = REPORT_WORDS[lang];
  const cases: TestCase[] =
    parts.length > 0
      ? parts.map((part) => partCase(student, part, options))
      : partsOf(student).map(({ label }) => ({ name: label, outcome: 'skipped', message: words.sheets[status] }));
  if (isBelow) {
    const message = `${words.under(formatPercent(minScore / 100, lang))}: ${formatScore(result, lang)}`;
    cases.push({ name: words.total, outcome: 'failure', message });
  }
  return { name: `${student.id} ${student.name}`.trim(), cases };
}

function partCase(student: IssuedStudent, part: PartResult, { lang }: ReportOptions): TestCase {
  const [verdict = '', ...detail] = verdictLines(student, part, lang);
  if (part.status === 'ungraded') return { name: part.label, outcome: 'skipped', message: verdict };
  const outcome = part.status === 'correct' ? undefined : 'failure';
  return { name: part.label, outcome, message: `${verdict}: ${formatScore(part, lang)}`, detail: detail.join('\n') };
}

function problemSuite({ problems }: ClassResult, { lang }: ReportOptions): Suite {
  const cases = problems
    .filter(({ level }) => level === 'attention')
    .map((problem): TestCase => {
      const message = describeProblem(problem);
      return { name: message, outcome: 'error', message };
    });
  return { name: REPORT_WORDS[lang].problems, cases };
}

function attributesOf({ name, cases }: Suite): Record<string, string | number> {
  const count = (outcome: TestCase['outcome']): number => cases.filter((each) => each.outcome === outcome).length;
  return {
    name: xmlText(name),
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
}

function addSuite(root: XmlElement, suite: Suite): void {
  const element = root.ele('testsuite', attributesOf(suite));
  for (const { name, outcome, message, detail } of suite.cases) {
    const testCase = element.ele('testcase', { classname: xmlText(suite.name), name: xmlText(name) });
    const child = outcome && testCase.ele(outcome, { message: xmlText(message) });
    if (child && detail) child.txt(xmlText(detail));
  }
}
