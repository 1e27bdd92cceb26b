// The styles, scripts and fonts that the pages share.

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../common/user-error.js';
import { packagePath, readTemplate } from '../../files/package-root.js';
import { fontFaceCss, fontFiles } from '../../render/fonts.js';
import { mathsCss } from '../../render/print/page.js';
import type { SiteFile } from './output.js';
import { SCRIPT_FUNCTION } from './page-data.js';

function builtScript(name: string): string {
  const file = packagePath('dist', 'browser', name);
  if (!existsSync(file)) throw new UserError('this script has not been built. Run "npm run build"', { file });
  return readFileSync(file, 'utf8');
}

function scripts(): SiteFile[] {
  const interactive = `function ${SCRIPT_FUNCTION}(){${builtScript('site-interactive.js')}\n}${SCRIPT_FUNCTION}();\n`;
  return [
    { path: 'assets/site-reading.js', content: builtScript('site-reading.js') },
    { path: 'assets/site-interactive.js', content: interactive },
  ];
}

function styles(): SiteFile {
  const sheets = ['web/base.css', 'site/site.css'].map((name) => readTemplate(name));
  const faces = fontFaceCss(({ path }) => `fonts/${basename(path)}`).replaceAll('{', '{font-display:swap;');
  return { path: 'assets/site.css', content: [faces, mathsCss(), ...sheets].join('\n') };
}

function fonts(): SiteFile[] {
  const paths = fontFiles().map(({ path }) => path);
  const licences = new Set(paths.map((path) => readFileSync(join(dirname(path), '..', 'LICENSE'), 'utf8')));
  return [
    ...paths.map((path) => ({ path: `assets/fonts/${basename(path)}`, content: readFileSync(path) })),
    { path: 'assets/fonts/OFL.txt', content: [...licences].join('\n\n') },
  ];
}

export function assets(): SiteFile[] {
  return [styles(), ...scripts(), ...fonts()];
}
