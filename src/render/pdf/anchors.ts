import { PDFArray, PDFDict, PDFDocument, PDFName } from '@cantoo/pdf-lib';

/** The page, counted from 1, of each element that a link in the document leads to, by the element's id. */
export async function pagesOfAnchors(pdf: Uint8Array): Promise<Map<string, number>> {
  const document = await PDFDocument.load(pdf, { updateMetadata: false, parseSpeed: Infinity });
  const numbers = new Map<unknown, number>(document.getPages().map(({ ref }, k) => [ref, k + 1]));
  const anchors = document.catalog.lookupMaybe(PDFName.of('Dests'), PDFDict);
  return new Map(
    anchors?.keys().flatMap((id) => {
      const page = numbers.get(anchors.lookup(id, PDFArray).get(0));
      return page === undefined ? [] : [[id.decodeText(), page]];
    }),
  );
}
