import * as z from 'zod';
import { didYouMean } from './suggest.js';

type Issue = z.core.$ZodIssue;

export interface DescribedIssue {
  readonly path: readonly PropertyKey[];
  readonly reason: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines',
  array: 'a list',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
};

/** The one issue most worth telling, in a user's words. Parse with `reportInput` for the best wording. */
export function describeIssue(issues: readonly Issue[], schema: z.ZodType): DescribedIssue {
  const issue = mostTelling(issues);
  const where = issue.path.length > 0 ? `${describePath(issue.path)}: ` : '';
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const known = [...new Set(keysAt(schema, issue.path))];
    const advice = didYouMean(key, known) || (known.length > 0 ? ` The keys here are ${known.join(', ')}.` : '');
    return { path: [...issue.path, key], reason: `${where}unknown key "${key}".${advice}` };
  }
  return { path: issue.path, reason: where + describeCause(issue) };
}

export function describePath(path: readonly PropertyKey[]): string {
  return path
    .map((step, k) => (typeof step === 'number' ? `[${step + 1}]` : `${k ? '.' : ''}${String(step)}`))
    .join('');
}

function describeCause(issue: Issue): string {
  const hasNoValue = 'input' in issue && (issue.input === undefined || issue.input === null);
  if (hasNoValue && issue.code !== 'custom') {
    if (issue.path.length === 0) return 'it is empty';
    return issue.input === null ? 'its value is missing. Text with a comma needs quotes inside { }' : 'this is missing';
  }
  if (issue.code === 'invalid_type') return `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_key') return issue.issues[0]?.message ?? issue.message;
  // Zod's own messages start with "Invalid"; any other was written for this key.
  if (issue.code !== 'invalid_value' || !issue.message.startsWith('Invalid')) return issue.message;
  const options = issue.values.map(String);
  return `expected one of ${options.join(', ')}.${didYouMean(String(issue.input), options)}`;
}

/** A misspelt key explains the "missing" key beside it, so it comes first. */
function mostTelling(issues: readonly Issue[]): Issue {
  const candidates = issues.map(descendIntoUnion);
  return candidates.find(({ code }) => code === 'unrecognized_keys') ?? (candidates[0] as Issue);
}

function descendIntoUnion(issue: Issue): Issue {
  if (issue.code !== 'invalid_union') return issue;
  const misfit = (branch: readonly Issue[]): number =>
    branch.reduce((total, each) => total + (each.code === 'unrecognized_keys' ? each.keys.length : 1), 0);
  const [nearest] = issue.errors
    .filter((branch) => !branch.some((each) => each.path.length === 0 && /^invalid_(type|union)$/.test(each.code)))
    .sort((a, b) => misfit(a) - misfit(b));
  return nearest ? mostTelling(nearest.map((each) => ({ ...each, path: [...issue.path, ...each.path] }))) : issue;
}

function keysAt(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  const [step, ...rest] = path;
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodPipe) return keysAt(schema.in, path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, rest);
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, rest);
  if (schema instanceof z.ZodObject) {
    if (step === undefined) return Object.keys(schema.shape);
    const field = schema.shape[String(step)];
    return field ? keysAt(field, rest) : [];
  }
  const { innerType } = schema._zod.def as { innerType?: z.core.$ZodType };
  return innerType ? keysAt(innerType, path) : [];
}
