import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export interface FontFile {
  readonly family: string;
  readonly weight: number;
  readonly style: 'normal' | 'italic';
  /** A WOFF2 file. */
  readonly path: string;
  readonly unicodeRange?: string;
}

function fontFolder(name: string): string {
  return dirname(createRequire(import.meta.url).resolve(`@fontsource/${name}/index.css`));
}

/** The embedded fonts: text in Latin, Greek and Cyrillic scripts, and mathematics. */
export function fontFiles(): FontFile[] {
  const [text, maths] = [fontFolder('stix-two-text'), fontFolder('stix-two-math')];
  const scripts: Record<string, string> = JSON.parse(readFileSync(join(text, 'unicode.json'), 'utf8'));
  const textFaces = Object.entries(scripts).flatMap(([script, unicodeRange]) =>
    [400, 600].flatMap((weight) =>
      (['normal', 'italic'] as const).map((style) => {
        const path = join(text, 'files', `stix-two-text-${script}-${weight}-${style}.woff2`);
        return { family: 'STIX Two Text', weight, style, path, unicodeRange };
      }),
    ),
  );
  // Despite its name this file holds the whole font.
  const path = join(maths, 'files', 'stix-two-math-latin-400-normal.woff2');
  return [...textFaces, { family: 'STIX Two Math', weight: 400, style: 'normal', path }];
}

function dataUrl({ path }: FontFile): string {
  return `data:font/woff2;base64,${readFileSync(path, 'base64')}`;
}

/** The `@font-face` rules. The fonts are inlined unless the caller gives each file an address. */
export function fontFaceCss(urlOf: (font: FontFile) => string = dataUrl): string {
  const rules = fontFiles().map((font) => {
    const range = font.unicodeRange ? `unicode-range:${font.unicodeRange};` : '';
    return `@font-face{font-family:"${font.family}";font-weight:${font.weight};font-style:${font.style};${range}src:url("${urlOf(font)}")}`;
  });
  return rules.join('\n');
}
