import { extname, resolve } from 'node:path';
import { UserError } from '../../common/user-error.js';
import type { Path } from '../../common/yaml.js';
import { LIMITS } from '../../files/limits.js';
import { readBytes, readTextFile } from '../../files/read-text.js';
import type { Layout } from '../../render/documents.js';
import type { SheetFile } from './schema.js';

/** Runs a step, and blames its faults on a key of the sheet. */
export type Blame = <T>(path: Path, step: () => T) => T;

const IMAGE_TYPES: Readonly<Record<string, string>> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.svg': 'image/svg+xml',
};

/** Reads the files that a sheet's layout names. */
export function readLayout(sheet: SheetFile, folder: string, blame: Blame): Layout {
  const read = <T>(path: Path, name: string | undefined, reader: (file: string) => T): T | undefined =>
    name === undefined ? undefined : blame(path, () => reader(resolve(folder, name.replaceAll('\\', '/'))));
  const templates = Object.entries(sheet.templates ?? {}).map(([name, file]) => {
    return [name, { file, text: read(['templates', name], file, readTextFile) }];
  });
  return {
    header: sheet.header,
    instructions: sheet.instructions,
    logo: read(['logo'], sheet.logo, readImage),
    css: read(['css'], sheet.css, readTextFile),
    templates: Object.fromEntries(templates),
  };
}

function readImage(file: string): string {
  const type = IMAGE_TYPES[extname(file).toLowerCase()];
  if (!type) throw new UserError(`a logo's name ends in one of ${Object.keys(IMAGE_TYPES).join(', ')}`, { file });
  return `data:${type};base64,${readBytes(file, LIMITS.documentBytes).toString('base64')}`;
}
