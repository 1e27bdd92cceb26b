import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { z } from 'zod';
import { describeIssue } from './schema-issue.js';
import { messageOf, UserError } from './user-error.js';
import { describeYamlError, findSlip } from './yaml-slips.js';

export type Path = readonly PropertyKey[];

export interface CheckedYaml<T> {
  readonly value: T;
  /** The line of the deepest key or item of `path` that the file has, or of an `excerpt` of its value. */
  lineOf(path: Path, excerpt?: string): number | undefined;
}

const MAX_YAML_ALIASES = 100;

/** Reads YAML against a schema. Every fault is a UserError with file, line and cause. */
export function readYaml<T>(text: string, file: string, schema: z.ZodType<T>): CheckedYaml<T> {
  const lineCounter = new LineCounter();
  const source = withoutPasteMarks(text);
  const document = parseDocument(source, { lineCounter, prettyErrors: false });
  const [fault] = document.errors;
  const slip = fault ? describeYamlError(fault) : findSlip(document, source);
  if (slip) throw new UserError(slip.reason, { file, line: lineCounter.linePos(slip.offset).line });
  keepNumbersAsWritten(document);

  const lineOf = (path: Path, excerpt?: string): number | undefined => {
    const offset = offsetOfExcerpt(document.getIn(path, true), source, excerpt) ?? offsetOf(document.contents, path);
    return offset === undefined ? undefined : lineCounter.linePos(offset).line;
  };
  const data = toData(document, file);
  const checked = schema.safeParse(data, { reportInput: true });
  if (checked.success) return { value: checked.data, lineOf };
  const { path, reason } = describeIssue(checked.error.issues, schema);
  throw new UserError(reason, { file, line: lineOf(path) });
}

/** Text copied from a web page brings no-break spaces into the layout, and its code fence. Lines keep their numbers. */
function withoutPasteMarks(text: string): string {
  return text
    .replace(/^[ \u00a0-]+|[:,][ \u00a0]+|[ \u00a0]+$/gm, (gap) => gap.replaceAll('\u00a0', ' '))
    .replace(/^(\s*)```\w*[ \t]*$([\s\S]*)^```\s*$/m, (whole, before: string, inside: string, offset: number) =>
      offset === 0 ? before + inside : whole,
    );
}

/** A number that a double would respell (`007`, `2026.10`, twenty digits) stays text. */
function keepNumbersAsWritten(document: Document): void {
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number' && node.source && String(node.value) !== node.source) node.value = node.source;
    },
  });
}

function toData(document: Document, file: string): unknown {
  try {
    return document.toJS({ maxAliasCount: MAX_YAML_ALIASES });
  } catch (error) {
    throw new UserError(`its YAML aliases cannot be expanded (the limit is ${MAX_YAML_ALIASES}): ${messageOf(error)}`, {
      file,
    });
  }
}

function offsetOf(node: unknown, [step, ...rest]: Path): number | undefined {
  if (step === undefined) return undefined;
  if (isMap(node)) {
    const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
    return pair && (offsetOf(pair.value, rest) ?? startOf(pair.key));
  }
  const item = isSeq(node) ? node.items[Number(step)] : undefined;
  return item === undefined ? undefined : (offsetOf(item, rest) ?? startOf(item));
}

function offsetOfExcerpt(node: unknown, source: string, excerpt: string | undefined): number | undefined {
  if (!excerpt || !isScalar(node) || !node.range) return undefined;
  const found = source.slice(node.range[0], node.range[1]).indexOf(excerpt);
  return found < 0 ? undefined : node.range[0] + found;
}

function startOf(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}
