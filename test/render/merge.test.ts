import { PDFDocument } from '@cantoo/pdf-lib';
import { getResolvedPDFJS } from 'unpdf';
import { beforeAll, describe, expect, it } from 'vitest';
import { mergeSheets, withPrinter } from '../../src/render/index.js';
import { readPdf } from '../support/pdf.js';
import { sampleDocument } from './samples.js';

const OPTIONS = { title: 'Sample list', lang: 'en' } as const;
const NAMES = ['Sample Quiz Wax', 'Sample João Ñúñez', 'Sample Łukasz Őz', 'Sample Иван Σοφία', 'Sample Việt Şğ'];

let sheets: Uint8Array[];
beforeAll(async () => {
  const documents = NAMES.map((name, index) => ({
    ...sampleDocument(index, index % 2 ? 4 : 1),
    student: { id: `S${index}`, name, code: 'AAAA' },
  }));
  sheets = await withPrinter((printer) => Promise.all(documents.map((document) => printer.sheet(document))));
});

// The reader needs this to load fonts, and Node 20 lacks it.
ArrayBuffer.prototype.transferToFixedLength ??= function (this: ArrayBuffer, length = this.byteLength) {
  return this.slice(0, length);
};

/** Each glyph that the pages draw: its text, its width, and whether its font has it. */
async function glyphsOf(pdf: Uint8Array) {
  const [{ document }, { OPS }] = [await readPdf(pdf), await getResolvedPDFJS()];
  const glyphs = [];
  for (let number = 1; number <= document.numPages; number++) {
    const { fnArray, argsArray } = await (await document.getPage(number)).getOperatorList();
    glyphs.push(...argsArray.filter((_, index) => fnArray[index] === OPS.showText).flat(2));
  }
  return glyphs
    .filter((glyph) => glyph.unicode?.trim())
    .map(({ unicode, width, isInFont }) => [unicode, Math.round(width), isInFont]);
}

describe('the print file', () => {
  it('has the text of every sheet, each starting on a front page', async () => {
    const singles = await Promise.all(sheets.map(async (sheet) => (await readPdf(sheet)).pages));
    expect(singles.map((pages) => pages.length)).toEqual([1, 2, 1, 2, 1]);
    const { pages } = await readPdf(await mergeSheets(sheets, OPTIONS));
    expect(pages).toEqual(singles.flatMap(([front, back = '']) => [front, back]));
  });

  it('draws the same glyphs, from fonts that have them', async () => {
    const merged = await glyphsOf(await mergeSheets(sheets, OPTIONS));
    expect(merged).toEqual((await Promise.all(sheets.map(glyphsOf))).flat());
    expect(merged.length).toBeGreaterThan(2000);
    expect(merged.every(([, , isInFont]) => isInFont)).toBe(true);
  });

  it('stores each font once, however many sheets use it', async () => {
    const fontsIn = (pdf: Uint8Array) =>
      Buffer.from(pdf)
        .toString('latin1')
        .match(/\/FontFile2/g)?.length;
    const plain = await withPrinter((printer) =>
      Promise.all([1, 23, 456, 789].map((student) => printer.sheet(sampleDocument(student)))),
    );
    expect(fontsIn(await mergeSheets(plain, OPTIONS))).toBe(fontsIn(plain[0] ?? expect.unreachable()));
  });

  it('takes a sheet that another program has saved again', async () => {
    const [original = expect.unreachable()] = sheets;
    const saved = await (await PDFDocument.load(original)).save();
    expect((await readPdf(await mergeSheets([saved], OPTIONS))).pages[0]).toBe((await readPdf(original)).pages[0]);
  });

  it('says which sheet is damaged', async () => {
    const damaged = sheets.map((sheet, index) => (index === 1 ? sheet.subarray(0, 3000) : sheet));
    await expect(mergeSheets(damaged, OPTIONS)).rejects.toThrow('PDF number 2 of "Sample list" is damaged');
  });
});
