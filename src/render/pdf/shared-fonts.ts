// The browser's subsets keep the glyph ids of the whole font, so one font with all their glyphs can stand for them all.
import { deflateSync } from 'node:zlib';
import { type PDFContext, PDFName, type PDFRef, PDFString } from '@cantoo/pdf-lib';
import { type FontSubset, hexadecimal } from './font-subset.js';
import { type Glyph, sameOutline, writeTrueType } from './truetype.js';

interface Union {
  readonly ref: PDFRef;
  readonly first: FontSubset;
  readonly glyphs: Map<number, Glyph>;
  readonly widths: Map<number, number>;
  readonly texts: Map<number, string>;
}

/** Different fonts can bear one name, as the files for each script do. Then some id means two things. */
function agrees(union: Union, subset: FontSubset): boolean {
  if (union.first.family !== subset.family) return false;
  const ids = [...subset.widths.keys()].filter((id) => union.widths.has(id));
  return ids.every((id) => {
    const [ours, theirs] = [union.glyphs.get(id), subset.glyphs.get(id)];
    const [ourText, theirText] = [union.texts.get(id), subset.texts.get(id)];
    const sameShape = ours && theirs ? sameOutline(ours, theirs) : ours === theirs;
    return sameShape && (!ourText || !theirText || ourText === theirText);
  });
}

/** The format allows a hundred mappings in a block. */
function characterMap(texts: ReadonlyMap<number, string>): string {
  const lines = [...texts].sort(([a], [b]) => a - b).map(([id, text]) => `<${hexadecimal(id)}> <${text}>`);
  const blocks = Array.from({ length: Math.ceil(lines.length / 100) }, (_, at) =>
    lines.slice(100 * at, 100 * at + 100),
  );
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <FFFF> endcodespacerange',
    ...blocks.flatMap((block) => [`${block.length} beginbfchar`, ...block, 'endbfchar']),
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** Six capitals that tell one subset from the others in a file. */
function subsetTag(index: number): string {
  return [...String(index).padStart(6, '0')].map((digit) => 'ABCDEFGHIJ'[Number(digit)]).join('');
}

export class SharedFonts {
  readonly #context: PDFContext;
  readonly #unions: Union[] = [];

  constructor(context: PDFContext) {
    this.#context = context;
  }

  /** The font that will stand for this subset. */
  add(subset: FontSubset): PDFRef {
    const union = this.#unions.find((candidate) => agrees(candidate, subset)) ?? this.#start(subset);
    for (const [id, glyph] of subset.glyphs) if (!union.glyphs.has(id)) union.glyphs.set(id, glyph);
    for (const [id, width] of subset.widths) union.widths.set(id, width);
    for (const [id, text] of subset.texts) union.texts.set(id, text);
    return union.ref;
  }

  #start(first: FontSubset): Union {
    const union = { ref: this.#context.nextRef(), first, glyphs: new Map(), widths: new Map(), texts: new Map() };
    this.#unions.push(union);
    return union;
  }

  /** Writes the fonts, once every subset has been added. */
  embed(): void {
    for (const [index, union] of this.#unions.entries()) this.#embedOne(union, subsetTag(index));
  }

  #stream(content: Buffer | string, entries: Record<string, number> = {}): PDFRef {
    return this.#context.register(this.#context.stream(deflateSync(content), { ...entries, Filter: 'FlateDecode' }));
  }

  #embedOne({ ref, first, glyphs, widths, texts }: Union, tag: string): void {
    const context = this.#context;
    const name = `${tag}+${first.family.split(' ')[0]}`;
    const program = writeTrueType({ tables: first.tables, glyphs }, Math.max(...widths.keys()) + 1);
    const descriptor = first.descriptor.clone(context);
    descriptor.set(PDFName.of('FontName'), PDFName.of(name));
    descriptor.set(PDFName.of('FontFile2'), this.#stream(program, { Length1: program.length }));
    const inner = context.obj({
      Type: 'Font',
      Subtype: 'CIDFontType2',
      BaseFont: name,
      CIDToGIDMap: 'Identity',
      CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Identity'), Supplement: 0 },
      FontDescriptor: context.register(descriptor),
      W: [...widths].sort(([a], [b]) => a - b).flatMap(([id, width]) => [id, [width]]),
    });
    const font = context.obj({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [context.register(inner)],
      ToUnicode: this.#stream(characterMap(texts)),
    });
    context.assign(ref, font);
  }
}
