import type { Language, Localized } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { type Role, roleOf } from '../columns.js';
import { readLabel } from '../labels.js';
import { attention, oneLine, type Problem, quoted } from '../problems.js';
import { idText } from '../roster/student.js';
import { type IssuedStudent, partsOf } from '../run/manifest.js';
import type { Reading, Submission } from './submission.js';
import { readMoments } from './timestamps.js';

const INSTRUCTIONS: Localized = {
  en: 'Write each answer after its label, as in "1a: 3*2^n + 1.5". Leave the next two lines as they are.',
  'pt-BR': 'Escreva cada resposta depois do rótulo, como em "1a: 3*2^n + 1,5". Não altere as duas linhas a seguir.',
};

export function blankAnswersFile(student: IssuedStudent, { title, lang }: { title: string; lang: Language }): string {
  const comments = [title, student.name, INSTRUCTIONS[lang]].filter((text) => text !== '');
  const lines = [
    ...comments.map((text) => `# ${oneLine(text)}`),
    `student: ${student.id}`,
    `sheet: ${student.sheet}`,
    '',
    ...partsOf(student).map(({ label }) => `${label}: `),
  ];
  return `${lines.join('\n')}\n`;
}

/** One `key: value` of an answers file, in text or JSON. */
export type Field = { text: string } & ({ readonly label: string } | { readonly role: Role });

export function fieldOf(key: string, text: string): Field | undefined {
  const label = readLabel(key);
  if (label) return { label, text };
  const role = roleOf(key);
  return role && { role, text };
}

export function submissionOf(fields: readonly Field[], place: Submission['place']): Submission {
  const single = (...roles: readonly Role[]): string | undefined => {
    const given = (role: Role): string[] =>
      fields.flatMap((field) => ('role' in field && field.role === role && idText(field.text)) || []);
    const [first, ...others] = roles.map(given).find((values) => values.length > 0) ?? [];
    const other = others.find((value) => value !== first);
    if (first && other)
      throw new UserError(`it gives both ${quoted(first)} and ${quoted(other)} as the ${roles[0]}`, place);
    return first;
  };
  const answers = fields.flatMap((field) => ('label' in field ? { label: field.label, text: field.text.trim() } : []));
  return {
    place,
    student: single('student', 'id', 'email', 'login'),
    sheet: single('sheet'),
    time: readMoments([single('timestamp')])[0],
    answers: answers.filter(({ text }) => text !== ''),
  };
}

/** Reads an answers file. An answer may go on over the lines right below it, as the rows of a matrix do. */
export function readAnswersText(text: string, file: string): Reading {
  const fields: Field[] = [];
  const problems: Problem[] = [];
  let open: Field | undefined;
  for (const [k, typed] of text.split('\n').entries()) {
    const line = typed.trim();
    if (line.startsWith('#') || /^(```\w*|-{3,})$/.test(line)) continue;
    const field = readField(line);
    // Below a label, "time: 9 years" is the answer.
    if (field && open && 'label' in open && isNoTimestamp(field)) {
      open.text = `${open.text}\n${line}`;
    } else if (field) {
      fields.push(field);
      open = 'label' in field || field.text === '' ? field : undefined;
    } else if (line === '') {
      if (open?.text !== '') open = undefined;
    } else if (open && 'label' in open && !/^\p{L}{2}[\p{L} -]*:|^\d+:/u.test(line)) {
      open.text = `${open.text}\n${line}`;
    } else {
      problems.push(attention(`${quoted(line)} was not read: it has no label such as "1a:"`, { file, line: k + 1 }));
    }
  }
  if (!fields.some((field) => 'label' in field || field.role === 'student')) {
    const cause = 'it has no line such as "1a: 42", and no header with an id column and labels such as 1a';
    throw new UserError(text.trim() === '' ? 'it is empty' : cause, { file });
  }
  return { submissions: [submissionOf(fields, { file })], problems };
}

function isNoTimestamp(field: Field): boolean {
  return 'role' in field && field.role === 'timestamp' && !readMoments([field.text])[0];
}

function readField(line: string): Field | undefined {
  const [, key, value] = /^([^:：]{1,40})[:：](.*)$/s.exec(line) ?? [];
  // `2n = 4` and `1/3` may be the next line of an answer, so only a colon or a bracket ends a label.
  const [, bracketed, rest] = /^(\(?\d{1,3}[ .]*\(?[a-m]\))(.*)$/is.exec(line) ?? [];
  const field = key === undefined ? undefined : fieldOf(key, unquoted(value));
  return field ?? (bracketed === undefined ? undefined : fieldOf(bracketed, unquoted(rest)));
}

function unquoted(value = ''): string {
  return value.trim().replace(/^["“]([^"“”]*)["”]$/, '$1');
}
