import { readFileSync } from 'node:fs';
import { messageOf, UserError } from '../common/user-error.js';

export function readTextFile(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new UserError(`cannot be read: ${messageOf(error)}`, { file });
  }
}
