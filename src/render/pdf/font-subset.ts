import { inflateSync } from 'node:zlib';
import { PDFArray, PDFDict, PDFName, PDFNumber, type PDFObject, PDFRawStream } from '@cantoo/pdf-lib';
import { itemsOf, lookUp, type PdfSource } from './source.js';
import { HINTING_TABLES, readTrueType, type TrueTypeFont } from './truetype.js';

/** The glyphs of one font that a PDF embeds, under the ids that they have in the whole font. */
export interface FontSubset extends TrueTypeFont {
  /** Equal for subsets of one font, though not only for them. */
  readonly family: string;
  readonly descriptor: PDFDict;
  readonly widths: ReadonlyMap<number, number>;
  /** The text of each glyph, as UTF-16 in hexadecimal. */
  readonly texts: ReadonlyMap<number, string>;
}

function contentOf(stream: PDFObject | undefined): Buffer | undefined {
  if (!(stream instanceof PDFRawStream)) return undefined;
  return stream.dict.get(PDFName.of('Filter')) ? inflateSync(stream.contents) : Buffer.from(stream.contents);
}

function numberOf(object: PDFObject | undefined): number {
  return object instanceof PDFNumber ? object.asNumber() : 0;
}

/** Entries are `first [width ...]` or `first last width`. */
function readWidths(items: readonly PDFObject[]): Map<number, number> {
  const widths = new Map<number, number>();
  for (let at = 0; at < items.length; at += items[at + 1] instanceof PDFArray ? 2 : 3) {
    const [first, second] = [numberOf(items[at]), items[at + 1]];
    const run = second instanceof PDFArray ? second.asArray() : Array(numberOf(second) - first + 1).fill(items[at + 2]);
    for (const [index, width] of run.entries()) widths.set(first + index, numberOf(width));
  }
  return widths;
}

export function hexadecimal(value: number, digits = 4): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Lines are `<id> <text>` or `<first id> <last id> <first text>`. */
function readTexts(characterMap: string): Map<number, string> {
  const texts = new Map<number, string>();
  const mappings = characterMap.slice(characterMap.indexOf('endcodespacerange'));
  for (const [, first = '', last = first, text = ''] of mappings.matchAll(/^<(\w+)> (?:<(\w+)> )?<(\w+)>$/gm)) {
    const [start, lastUnit] = [Number.parseInt(first, 16), Number.parseInt(text.slice(-4), 16)];
    for (let id = start; id <= Number.parseInt(last, 16); id++) {
      texts.set(id, text.slice(0, -4) + hexadecimal(lastUnit + id - start));
    }
  }
  return texts;
}

/** Reads a font as the browser embeds TrueType. Any other gives nothing. */
export function readFontSubset(source: PdfSource, font: PDFDict): FontSubset | undefined {
  const inner = source.resolve(itemsOf(lookUp(source, font, 'DescendantFonts'))[0]);
  const descriptor = lookUp(source, inner, 'FontDescriptor');
  const encoding = `${lookUp(source, font, 'Encoding')}${lookUp(source, inner, 'CIDToGIDMap')}`;
  if (encoding !== '/Identity-H/Identity' || !(descriptor instanceof PDFDict)) return undefined;
  const file = contentOf(lookUp(source, descriptor, 'FontFile2'));
  const program = file && readTrueType(file);
  const texts = readTexts(contentOf(lookUp(source, font, 'ToUnicode'))?.toString('latin1') ?? '');
  if (!program || texts.size === 0) return undefined;
  const listed = readWidths(itemsOf(lookUp(source, inner, 'W')));
  const usualWidth = numberOf(lookUp(source, inner, 'DW') ?? PDFNumber.of(1000));
  // The list also covers glyphs that are not there, and leaves out the usual width, so it is asked only about blanks.
  const unitsPerEm = program.tables.get('head')?.readUInt16BE(18) ?? 1000;
  const widths = new Map([
    ...[...texts.keys()].map((id) => [id, listed.get(id) ?? usualWidth] as const),
    ...[...program.glyphs].map(([id, { advance }]) => [id, (advance * 1000) / unitsPerEm] as const),
  ]);
  const name = String(lookUp(source, descriptor, 'FontName')).replace(/^\/(?:[A-Z]{6}\+)?/, '');
  const hinting = HINTING_TABLES.map((tag) => program.tables.get(tag)?.toString('base64'));
  const family = [name, unitsPerEm, lookUp(source, descriptor, 'FontBBox'), ...hinting].join(' ');
  return { ...program, family, descriptor, widths, texts };
}
