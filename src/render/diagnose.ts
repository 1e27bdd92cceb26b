import { startBrowser } from './browser/launch.js';
import { fontFiles } from './fonts.js';
import { Printer } from './printer.js';
import { richTextToHtml } from './rich-text.js';

export interface Diagnosis {
  readonly browser: {
    readonly version: string;
    readonly executable: string;
    readonly origin: string;
    readonly isSandboxed: boolean;
  };
  /** The families that come with the package, and whether the test page was printed in each. */
  readonly embeddedFonts: readonly { readonly family: string; readonly isUsed: boolean }[];
  /** What the system lent for scripts that those lack. */
  readonly systemFonts: readonly string[];
  readonly testPageBytes: number;
}

const TEST_PAGE = 'João Ñúñez Łukasz, Σοφία, Иван: $x_{n+1} = \\frac{1 + \\sqrt{5}}{2} x_n$. 王 ひ 한 م ש अ';

function fontNamesIn(pdf: Uint8Array): string[] {
  const entries = Buffer.from(pdf)
    .toString('latin1')
    .matchAll(/\/FontName \/(?:[A-Z]{6}\+)?([^\s/>]+)/g);
  return [...new Set([...entries].map(([, name = '']) => name))].sort();
}

function belongsTo(fontName: string, family: string): boolean {
  return fontName.startsWith(family.replaceAll(' ', ''));
}

/** Starts the browser and prints a test page. A browser that is missing, or prints no text, is a UserError. */
export async function diagnosePrinting(): Promise<Diagnosis> {
  const { browser, version, origin, program, isSandboxed } = await startBrowser();
  const printer = new Printer(async () => browser);
  const pdf = await printer
    .html({ title: 'Test page', lang: 'en', body: richTextToHtml(TEST_PAGE, 'en') })
    .finally(() => printer.close());
  const [printed, families] = [fontNamesIn(pdf), [...new Set(fontFiles().map(({ family }) => family))]];
  return {
    browser: { version, executable: program.executable, origin, isSandboxed },
    embeddedFonts: families.map((family) => ({ family, isUsed: printed.some((name) => belongsTo(name, family)) })),
    systemFonts: printed.filter((name) => !families.some((family) => belongsTo(name, family))),
    testPageBytes: pdf.length,
  };
}
