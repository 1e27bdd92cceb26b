// A student's sheet as one HTML file that needs nothing beside it.

import Handlebars from 'handlebars';
import type { WebSheetInput } from '../../classroom/generation/generate.js';
import { readTemplate } from '../../files/package-root.js';
import { readyHtml } from '../../render/print/templates.js';
import { SHEET_WORDS } from '../browser/web-sheet/words.js';
import { fonts, pack, script, styles } from './assets.js';
import { bodyView } from './body.js';

const MAX_WEB_SHEET_BYTES = 1_500_000;

const LOGO_LEFT_OUT = 'the logo was left out of the web sheets, to keep them under 1.5 MB. Use a smaller image';
const TOO_LARGE = 'the web sheets are over 1.5 MB. Use fewer questions or smaller images';

export interface WebSheetOptions {
  /** Told once of each thing that the size limit has cost. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

function remembering<T>(make: (key: string) => T): (key: string) => T {
  const made = new Map<string, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as T;
  };
}

function fits(html: string): boolean {
  return Buffer.byteLength(html) < MAX_WEB_SHEET_BYTES;
}

/** Makes the `webSheet` that `generate` takes. What all the pages share is prepared once. */
export function webSheetMaker({ onWarning }: WebSheetOptions = {}): (input: WebSheetInput) => string {
  const templateOf = remembering((name) =>
    Handlebars.compile(readTemplate('web-sheet', `${name}.hbs`), { preventIndent: true }),
  );
  const scriptOf = remembering(script);
  const [css, faces] = [readyHtml(styles()), fonts()];
  const packOnce = remembering((text) => readyHtml(pack(text)));
  const warn = remembering((message) => onWarning?.(message));
  const inline = (name: string): Handlebars.SafeString => readyHtml(`<script>${scriptOf(name)}</script>`);

  /** A page is compressed only where it must be: a plain one can be inspected, and read with scripts off. */
  function page(input: WebSheetInput): string {
    const { title, lang, student } = input.document;
    const [body, name] = [templateOf('body')(bodyView(input)), input.selfCheck ? 'web-sheet-checking' : 'web-sheet'];
    const frame = { title, lang, css, owner: student?.name || student?.id, words: SHEET_WORDS[lang] };
    const plain = templateOf('page')({
      ...frame,
      fonts: readyHtml(faces),
      body: readyHtml(body),
      script: inline(name),
    });
    if (fits(plain)) return plain;
    const packed = { body: readyHtml(pack(body)), fonts: packOnce(faces), script: packOnce(scriptOf(name)) };
    return templateOf('page')({ ...frame, packed, script: inline('web-sheet-unpack') });
  }

  return (input) => {
    const whole = page(input);
    if (fits(whole)) return whole;
    const { document } = input;
    const lighter = page({ ...input, document: { ...document, layout: { ...document.layout, logo: undefined } } });
    warn(fits(lighter) ? LOGO_LEFT_OUT : TOO_LARGE);
    return fits(lighter) ? lighter : whole;
  };
}
