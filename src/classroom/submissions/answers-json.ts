import type { Language } from '../../common/language.js';
import { messageOf, type Place, UserError } from '../../common/user-error.js';
import { readLabel } from '../labels.js';
import { attention, notice, type Problem, problemFrom, quoted } from '../problems.js';
import { type Field, fieldOf, submissionOf } from './answers-text.js';
import { joinReadings, numberAsTyped, type Reading } from './submission.js';

type JsonObject = Readonly<Record<string, unknown>>;

const TOKEN = /("[^"]*)"(\s*:)?|-?\d[\d.eE+-]*/g;
const KEY_SUFFIX = /#\d+$/;

/** Reads `{student, sheet, answers: {label: answer}}`, the same with its labels at the top, or a list of either. */
export function readAnswersJson(text: string, file: string, lang: Language): Reading {
  const data = parseJson(text, file);
  if (!Array.isArray(data)) return readOne(data, { file }, lang);
  if (data.length === 0) throw new UserError('it is an empty list', { file });
  return joinReadings(data.map((item, k) => readOne(item, { file: `${file}[${k + 1}]` }, lang)));
}

function parseJson(text: string, file: string): unknown {
  try {
    JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    throw new UserError('not valid JSON', { file, line });
  }
  // Once no string holds a quotation mark, a pattern finds its end without a stack.
  const plain = text.replace(/\\["\\]/g, (pair) => (pair === '\\"' ? '\\u0022' : pair));
  return JSON.parse(plain.replace(TOKEN, losingNothing));
}

/** JSON.parse keeps only the last of two equal keys, and rounds a long number. */
function losingNothing(token: string, opening: string | undefined, colon: string | undefined, offset: number): string {
  if (colon) return `${opening}#${offset}":`;
  return opening === undefined && /[\d.]{17}|\d{16}|e[+-]?\d{3}/i.test(token) ? `"${token}"` : token;
}

function entriesOf(data: unknown): [string, unknown][] {
  return isObject(data) ? Object.entries(data).map(([key, value]) => [key.replace(KEY_SUFFIX, ''), value]) : [];
}

function readOne(data: unknown, place: Place, lang: Language): Reading {
  try {
    return readObject(data, place, lang);
  } catch (error) {
    return { submissions: [], problems: [problemFrom(error)] };
  }
}

function readObject(data: unknown, place: Place, lang: Language): Reading {
  const entries = entriesOf(data);
  const nested = entries.filter(([key, value]) => /^(answers|respostas)$/i.test(key.trim()) && isObject(value));
  if (nested.length === 0 && !entries.some(([key]) => readLabel(key))) {
    throw new UserError('expected JSON such as {"student": "2026001", "answers": {"1a": "42"}}', place);
  }
  const answers = new Set(nested.flatMap(([, value]) => entriesOf(value)));
  const fields: Field[] = [];
  const problems: Problem[] = [];
  for (const entry of [...entries, ...answers]) {
    const [key, value] = entry;
    const text = textOf(value, readLabel(key) ? lang : 'en');
    const field = fieldOf(key, text ?? '');
    if (field && text !== undefined) fields.push(field);
    else if (field) problems.push(attention(`${quoted(key)} was not read: expected text or a number`, place));
    else if (answers.has(entry)) problems.push(attention(`unknown label ${quoted(key)}`, place));
    else if (/^\d/.test(key)) problems.push(notice(`${quoted(key)} is no label, and was not read`, place));
  }
  return { submissions: [submissionOf(fields, place)], problems };
}

function textOf(value: unknown, lang: Language, depth = 0): string | undefined {
  if (value === null) return '';
  if (typeof value === 'number') return numberAsTyped(value, lang);
  if (typeof value !== 'object') return String(value).normalize('NFC');
  if (!Array.isArray(value) || depth > 1) return undefined;
  const items = value.map((item) => textOf(item, lang, depth + 1));
  if (items.includes(undefined)) return undefined;
  return depth > 0 || value.some(Array.isArray) ? `[${items.join('; ')}]` : items.join('; ');
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
