import { stringify } from 'csv-stringify/sync';

export type CsvValue = string | number | null | undefined;

export interface CsvOptions {
  /** Excel needs the mark to see UTF-8; some importers do not want it. */
  readonly bom?: boolean;
}

/** CSV in which text stays text: a cell that a spreadsheet would run as a formula gets a leading apostrophe. */
export function formatCsv(rows: readonly (readonly CsvValue[])[], { bom = false }: CsvOptions = {}): string {
  const guard = (text: string): string => (/^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text);
  // A spreadsheet set to split at semicolons or tabs must not find a cell's start inside another cell.
  return stringify([...rows], { bom, cast: { string: guard }, quoted_match: /[;\t\r\n]/ });
}

/** A cell without the apostrophe that marks it as text. */
export function withoutTextMark(text: string): string {
  return text.replace(/^'(?=[^']*$)/, '');
}
