import {
  PDFArray,
  PDFContext,
  PDFDict,
  PDFName,
  type PDFObject,
  PDFObjectParser,
  PDFParser,
  PDFRef,
} from '@cantoo/pdf-lib';

/** A PDF that is being read. */
export interface PdfSource {
  readonly root: PDFObject | undefined;
  /** Follows a reference; anything else is returned as it is. */
  resolve(object: PDFObject | undefined): PDFObject | undefined;
}

/** The ending that the browser writes: one table of offsets, 20 bytes an object, then the trailer. */
const PLAIN_ENDING = /^xref\n0 \d+\n([\d nf\n]+)trailer\n(?![\s\S]*\/Prev)/;

/** Parses objects only when asked. Most of a tagged sheet is its tags, which a merge never reads. */
function openLazily(bytes: Buffer): PdfSource | undefined {
  const tableAt = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(bytes.toString('latin1', bytes.length - 40))?.[1]);
  const [ending, table] = PLAIN_ENDING.exec(bytes.toString('latin1', tableAt)) ?? [];
  if (!ending || !table) return undefined;
  const context = PDFContext.create();
  const parseAt = (offset: number): PDFObject =>
    PDFObjectParser.forBytes(bytes.subarray(offset), context).parseObject();
  function resolve(object: PDFObject | undefined): PDFObject | undefined {
    if (!(object instanceof PDFRef)) return object;
    const offset = Number.parseInt(table?.slice(20 * object.objectNumber, 20 * object.objectNumber + 10) ?? '', 10);
    return parseAt(bytes.indexOf('obj', offset) + 'obj'.length);
  }
  const trailer = parseAt(tableAt + ending.length);
  return trailer instanceof PDFDict ? { root: trailer.get(PDFName.of('Root')), resolve } : undefined;
}

export async function openPdf(pdf: Uint8Array): Promise<PdfSource> {
  const lazy = openLazily(Buffer.from(pdf.buffer, pdf.byteOffset, pdf.length));
  if (lazy) return lazy;
  const context = await PDFParser.forBytesWithOptions(pdf).parseDocument();
  return { root: context.trailerInfo.Root, resolve: (object) => (object ? context.lookup(object) : undefined) };
}

/** The value at the end of a path of keys, following references. */
export function lookUp(
  source: PdfSource,
  start: PDFObject | undefined,
  ...keys: readonly string[]
): PDFObject | undefined {
  return keys.reduce(
    (object, key) => (object instanceof PDFDict ? source.resolve(object.get(PDFName.of(key))) : undefined),
    source.resolve(start),
  );
}

export function itemsOf(object: PDFObject | undefined): PDFObject[] {
  return object instanceof PDFArray ? object.asArray() : [];
}

const INHERITED = ['Resources', 'MediaBox', 'CropBox', 'Rotate'].map((key) => PDFName.of(key));

/** The pages in order, each with what it inherits. */
export function pagesOf(source: PdfSource, node = lookUp(source, source.root, 'Pages')): PDFDict[] {
  if (!(node instanceof PDFDict)) return [];
  if (!node.has(PDFName.of('Kids'))) return [node];
  const pages = itemsOf(lookUp(source, node, 'Kids')).flatMap((kid) => pagesOf(source, source.resolve(kid)));
  for (const key of INHERITED) {
    const value = node.get(key);
    for (const page of pages) if (value && !page.has(key)) page.set(key, value);
  }
  return pages;
}
