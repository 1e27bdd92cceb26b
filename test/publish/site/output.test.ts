import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeSiteFiles } from '../../../src/publish/site/output.js';
import { scratchFolder } from '../../support/cli.js';

const write = (folder: string, files: Record<string, string>) =>
  writeSiteFiles(
    folder,
    Object.entries(files).map(([path, content]) => ({ path, content })),
  );
const read = (...steps: string[]) => readFileSync(join(...steps), 'utf8');

test('a rebuild replaces and removes its own files, and no others', () => {
  const folder = scratchFolder();
  write(folder, { 'index.html': 'one', 'en/old.html': 'old', 'en/edited.html': 'old' });
  writeFileSync(join(folder, 'en/notes.txt'), 'mine');
  writeFileSync(join(folder, 'en/edited.html'), 'mine now');
  write(folder, { 'index.html': 'two' });
  expect(read(folder, 'index.html')).toBe('two');
  expect(readdirSync(join(folder, 'en')).sort()).toEqual(['edited.html', 'notes.txt']);
});

test.each([
  ['a file', (folder: string) => writeFileSync(join(folder, 'index.html'), 'mine'), 'index.html'],
  ['a folder', (folder: string) => mkdirSync(join(folder, 'index.html')), 'index.html'],
  ['a link', (folder: string) => symlinkSync('nowhere', join(folder, 'index.html')), 'index.html'],
  ['a file where a folder goes', (folder: string) => writeFileSync(join(folder, 'en'), 'mine'), 'en/practice/a.html'],
])('%s in the way stops the build before anything is written', (_, prepare, named) => {
  const folder = scratchFolder();
  prepare(folder);
  expect(() => write(folder, { 'a.css': '', 'index.html': 'new', 'en/practice/a.html': 'new' })).toThrow(named);
  expect(readdirSync(folder)).toHaveLength(1);
});

test('an edited page is kept, but changed line ends are no edit', () => {
  const folder = scratchFolder();
  write(folder, { 'index.html': 'a\nb' });
  writeFileSync(join(folder, 'index.html'), 'a\r\nb');
  write(folder, { 'index.html': 'c' });
  expect(read(folder, 'index.html')).toBe('c');
  writeFileSync(join(folder, 'index.html'), 'mine');
  expect(() => write(folder, { 'index.html': 'd' })).toThrow('edited since: index.html');
  expect(read(folder, 'index.html')).toBe('mine');
});

test('a record that names a file outside the folder is refused', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, '.lamerey-site.json'), JSON.stringify({ files: [['../other.txt', '']] }));
  expect(() => write(folder, { 'index.html': '' })).toThrow('damaged');
});
