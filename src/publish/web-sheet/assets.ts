// The styles, fonts and scripts that every page carries inside it.

import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { UserError } from '../../common/user-error.js';
import { packagePath, readTemplate } from '../../files/package-root.js';
import { fontFaceCss, fontFiles } from '../../render/fonts.js';
import { mathsCss } from '../../render/print/page.js';
import { toBase85 } from './base85.js';

/** The Latin faces are enough: the maths font, next in line, has the other alphabets. */
export function fonts(): string {
  const isNeeded = fontFiles().map(({ path }) => /-latin-\d+-\w+\.woff2$/.test(path));
  const faces = fontFaceCss()
    .split('\n')
    .filter((_, k) => isNeeded[k]);
  return `<style>${faces.join('\n')}</style>`;
}

export function styles(): string {
  return `<style>${mathsCss()}${readTemplate('web', 'base.css')}${readTemplate('web-sheet', 'sheet.css')}</style>`;
}

/** A script of dist/browser/, fit to stand inside a script element: the bundler has escaped `</script` already. */
export function script(name: string): string {
  const file = packagePath('dist', 'browser', `${name}.js`);
  if (!existsSync(file)) throw new UserError('this script has not been built. Run "npm run build"', { file });
  return readFileSync(file, 'utf8').replaceAll('<!--', '<\\x21--');
}

/** What the script web-sheet-unpack turns back into the text. */
export function pack(text: string): string {
  return toBase85(gzipSync(text, { level: 9 }));
}
