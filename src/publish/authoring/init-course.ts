import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { packagePath, readTemplate } from '../../files/package-root.js';
import { readTextFile } from '../../files/read-text.js';
import { writeFileAtomically } from '../../files/write-file.js';
import { jsonSchemaText, SCHEMA_NAMES, type SchemaName } from './json-schema.js';

export function schemaFileIn(course: string, name: SchemaName): string {
  return join(course, '.lamerey', `${name}.schema.json`);
}

/** Writes a course folder that works at once, and gives the files' paths. It never replaces a user's file. */
export function initCourse(folder: string, lang: Language = 'en'): string[] {
  const template = (name: string): string => readTemplate('course', name);
  const essential = Object.entries({
    'sheet.yaml': template(`sheet.${lang}.yaml`),
    // The mark at the start tells Excel that the file is UTF-8.
    'roster.csv': `\uFEFF${template(`roster.${lang}.csv`)}`,
    'exercises/trout-pond.yaml': template('exercise.yaml'),
    '.github/workflows/lamerey.yml': readTextFile(packagePath('examples', 'github-actions.yml')),
  }).map(([name, text]) => ({ file: join(folder, name), text }));
  const taken = essential.find(({ file }) => existsSync(file));
  if (taken)
    throw new UserError('it exists already, so nothing was written. Give "init" another folder', { file: taken.file });

  const optional = [
    { file: join(folder, 'README.md'), text: template(`README.${lang}.md`) },
    { file: join(folder, 'submissions', '.gitkeep'), text: '' },
  ].filter(({ file }) => !existsSync(file));
  const schemas = SCHEMA_NAMES.map((name) => ({ file: schemaFileIn(folder, name), text: jsonSchemaText(name) }));
  const files = [...essential, ...optional, ...schemas];
  for (const { file, text } of files) writeFileAtomically(file, text);
  return files.map(({ file }) => file);
}
