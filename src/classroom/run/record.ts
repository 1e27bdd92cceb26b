import type * as z from 'zod';
import { describeIssue } from '../../common/schema-issue.js';
import { messageOf, UserError } from '../../common/user-error.js';
import { decodeText } from '../../files/decode-text.js';
import { LIMITS } from '../../files/limits.js';
import { readBytes } from '../../files/read-text.js';

/** Of the manifest and the grades. Every later release reads every earlier version. */
export const FORMAT_VERSION = 1;

/** Reads JSON that Lamerey stored. The schema only checks: what was stored comes back unchanged, key order included. */
export function readRecord<T>(file: string, schema: z.ZodType<T>): T {
  const data = parseRecord(readBytes(file, LIMITS.recordBytes), file);
  const version = (data as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const reason = `it has format version ${version}, and this Lamerey reads up to version ${FORMAT_VERSION}: upgrade Lamerey`;
    throw new UserError(reason, { file });
  }
  const { error } = schema.safeParse(data, { reportInput: true });
  if (error) throw new UserError(`it is damaged: ${describeIssue(error.issues, schema).reason}`, { file });
  return data as T;
}

/** JSON with a line for each student, which keeps a large class small and its changes readable. */
export function formatRecord({ students, ...rest }: { readonly students: readonly unknown[] }): string {
  const fields = Object.entries(rest).filter(([, value]) => value !== undefined);
  const head = fields.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`).join('');
  const lines = students.map((student) => `    ${JSON.stringify(student)}`).join(',\n');
  return `{\n${head}  "students": [\n${lines}\n  ]\n}\n`;
}

function parseRecord(bytes: Buffer, file: string): unknown {
  // Lamerey's own bytes are taken as they are; a copy that an editor saved may have another encoding.
  const isAsWritten = bytes[0] === '{'.charCodeAt(0) && bytes[1] !== 0;
  const text = isAsWritten ? bytes.toString('utf8') : decodeText(bytes, file);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`it is damaged: ${messageOf(error)}`, { file });
  }
}
