import { readFileSync } from 'node:fs';
import { extractText, getDocumentProxy } from 'unpdf';

/** Reads a PDF, given as a path or as bytes, with a reader that shares no code with the writer. */
export async function readPdf(pdf: string | Uint8Array) {
  const document = await getDocumentProxy(new Uint8Array(typeof pdf === 'string' ? readFileSync(pdf) : pdf));
  const { text } = await extractText(document);
  // Italic letters of formulas read as plain ones, and line breaks as spaces.
  const pages = text.map((page) => page.normalize('NFKC').replace(/\s+/g, ' ').trim());
  const [, , width = 0, height = 0] = (await document.getPage(1)).view;
  const outline = ((await document.getOutline()) ?? []).map(({ title }) => title);
  const isTagged = (await document.getMarkInfo())?.Marked === true;
  return { pages, text: pages.join('\n'), width, height, outline, isTagged, document };
}
