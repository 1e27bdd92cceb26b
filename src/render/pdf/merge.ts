import { createHash } from 'node:crypto';
import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFName,
  PDFNull,
  type PDFObject,
  PDFRawStream,
  PDFRef,
} from '@cantoo/pdf-lib';
import type { Language } from '../../common/language.js';
import { messageOf, UserError } from '../../common/user-error.js';
import { readFontSubset } from './font-subset.js';
import { SharedFonts } from './shared-fonts.js';
import { openPdf, type PdfSource, pagesOf } from './source.js';

type Pdfs = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface MergeOptions {
  readonly title: string;
  readonly lang: Language;
}

/** These lead to a document's tags, links and other pages, none of which is carried over. */
const LEFT_BEHIND = new Set(
  ['Parent', 'StructParents', 'StructParent', 'Annots', 'Tabs'].map((key) => PDFName.of(key)),
);

/** Gathers pages into one document, in which every font, and every image such as a logo, is stored once. */
class Binder {
  readonly #document: PDFDocument;
  readonly #fonts: SharedFonts;
  readonly #byContent = new Map<string, PDFRef>();
  readonly #pages: PDFRef[] = [];

  constructor(document: PDFDocument) {
    this.#document = document;
    this.#fonts = new SharedFonts(document.context);
  }

  add(source: PdfSource, padToEven: boolean): void {
    const { context, catalog } = this.#document;
    const copied = new Map<PDFRef, PDFRef>();
    const pages = pagesOf(source).map((page) => this.#copyDict(page, source, copied));
    const size = pages.at(-1)?.get(PDFName.of('MediaBox'));
    if (!size) throw new Error('it has no pages');
    if (padToEven && pages.length % 2 === 1) pages.push(context.obj({ Type: 'Page', MediaBox: size, Resources: {} }));
    for (const page of pages) {
      page.set(PDFName.of('Parent'), catalog.get(PDFName.of('Pages')) ?? PDFNull);
      this.#pages.push(context.register(page));
    }
  }

  #copyDict(dict: PDFDict, source: PdfSource, copied: Map<PDFRef, PDFRef>): PDFDict {
    const copy = PDFDict.withContext(this.#document.context);
    for (const [key, value] of dict.entries())
      if (!LEFT_BEHIND.has(key)) copy.set(key, this.#copy(value, source, copied));
    return copy;
  }

  #copy(object: PDFObject, source: PdfSource, copied: Map<PDFRef, PDFRef>): PDFObject {
    if (object instanceof PDFDict) return this.#copyDict(object, source, copied);
    if (object instanceof PDFRawStream) {
      // The bytes are copied so that the rest of their file can be freed.
      return PDFRawStream.of(this.#copyDict(object.dict, source, copied), Uint8Array.from(object.contents));
    }
    if (object instanceof PDFArray) {
      return this.#document.context.obj(object.asArray().map((item) => this.#copy(item, source, copied)));
    }
    if (!(object instanceof PDFRef)) return object;
    const ref = copied.get(object) ?? this.#store(source.resolve(object) ?? PDFNull, source, copied);
    copied.set(object, ref);
    return ref;
  }

  #store(object: PDFObject, source: PdfSource, copied: Map<PDFRef, PDFRef>): PDFRef {
    const subset = object instanceof PDFDict ? readFontSubset(source, object) : undefined;
    if (subset) return this.#fonts.add(subset);
    const copy = this.#copy(object, source, copied);
    const bytes = new Uint8Array(copy.sizeInBytes());
    copy.copyBytesInto(bytes, 0);
    const digest = createHash('sha256').update(bytes).digest('base64');
    const ref = this.#byContent.get(digest) ?? this.#document.context.register(copy);
    this.#byContent.set(digest, ref);
    return ref;
  }

  save(): Promise<Uint8Array> {
    const { context, catalog } = this.#document;
    this.#fonts.embed();
    catalog.Pages().set(PDFName.of('Kids'), context.obj(this.#pages));
    catalog.Pages().set(PDFName.of('Count'), context.obj(this.#pages.length));
    return this.#document.save({ useObjectStreams: false, addDefaultPage: false, objectsPerTick: Infinity });
  }
}

async function bind(pdfs: Pdfs, { title, lang }: MergeOptions, padToEven: boolean): Promise<Uint8Array> {
  const document = await PDFDocument.create({ updateMetadata: false });
  document.setTitle(title);
  document.setLanguage(lang);
  const binder = new Binder(document);
  let count = 0;
  for await (const pdf of pdfs) {
    count++;
    try {
      binder.add(await openPdf(pdf), padToEven);
    } catch (error) {
      throw new UserError(`PDF number ${count} of "${title}" is damaged and cannot be merged: ${messageOf(error)}`);
    }
  }
  return binder.save();
}

/** Joins PDFs that the printer made. No browser is needed, and the result has no tags. */
export function mergePdfs(pdfs: Pdfs, options: MergeOptions): Promise<Uint8Array> {
  return bind(pdfs, options, false);
}

/** The same for printing on both sides: a blank page follows each sheet that ends on a front page. */
export function mergeSheets(pdfs: Pdfs, options: MergeOptions): Promise<Uint8Array> {
  return bind(pdfs, options, true);
}
