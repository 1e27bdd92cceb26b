import { zipSync } from 'fflate';
import readWorkbookSheets from 'read-excel-file/universal';
import { messageOf, UserError } from '../../common/user-error.js';
import { readZip, type ZipBudget } from '../zip.js';
import { type Cell, checkTableSize, filledRows, type Row } from './cells.js';

export interface Worksheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

const SPREADSHEET_DIGITS = 15;

export async function readWorkbook(bytes: Buffer, file: string, budget?: ZipBudget): Promise<Worksheet[]> {
  const entries = readZip(bytes, file, (name) => /\.(xml|rels)$/.test(name), budget);
  const parts = new Map(entries.map(({ name, bytes }) => [name, bytes?.toString('utf8') ?? '']));
  if (!parts.has('xl/workbook.xml')) throw new UserError('this is no XLSX workbook: save it as XLSX or CSV', { file });

  const paddings = zeroPaddings(parts.get('xl/styles.xml') ?? '');
  const prepared = [...parts].map(([name, xml]) => {
    return [name, Buffer.from(/worksheets\/[^/]+$/.test(name) ? prepareWorksheet(xml, paddings, file) : xml)];
  });
  try {
    const sheets = await readWorkbookSheets(new Blob([zipSync(Object.fromEntries(prepared), { level: 0 })]));
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: filledRows(data.map((row) => row.map(toCell))) }));
  } catch (error) {
    throw new UserError(`this workbook cannot be read (${messageOf(error)}): save it again as XLSX or CSV`, { file });
  }
}

function toCell(value: unknown): Cell {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#VALUE!' : value;
  // Digits past the fifteenth are rounding noise that the spreadsheet never showed.
  if (typeof value === 'number') return Number(value.toPrecision(SPREADSHEET_DIGITS));
  return String(value ?? '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
    .trim();
}

/**
 * The library reads an error such as #NAME? as an empty cell, and the id 007 in the format "000" as 7.
 * Both are turned into the text that the spreadsheet shows. Cells that hold only formatting are dropped.
 */
function prepareWorksheet(xml: string, paddings: readonly number[], file: string): string {
  const prepared = xml
    .replace(/<c\b[^<>]*\/>|<dimension\b[^<>]*\/>/g, '')
    .replace(/<row\b[^<>]*(\/>|><\/row>)/g, '')
    .replace(/(<c\b[^<>]* t=)"e"/g, '$1"str"')
    .replace(/<c\b([^<>]*)><v>(\d+)<\/v>/g, (cell, attributes: string, digits: string) => {
      const width = paddings[Number(/ s="(\d+)"/.exec(attributes)?.[1])];
      if (!width || / t="[^n]/.test(attributes)) return cell;
      return `<c${attributes.replace(' t="n"', '')} t="str"><v>${digits.padStart(width, '0')}</v>`;
    });
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of prepared.matchAll(/<(?:\w+:)?(?:c|row)\b[^<>]* r=["']([A-Z]*)(\d+)/g)) {
    const column = [...letters].reduce((total, letter) => total * 26 + Number.parseInt(letter, 36) - 9, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  checkTableSize(rows, columns, file);
  return prepared;
}

/** For each cell style, the number of digits that it pads to, or 0. */
function zeroPaddings(styles: string): number[] {
  const formatOf = (tag: string): string | undefined => /numFmtId="(\d+)"/.exec(tag)?.[1];
  const formats = styles.match(/<numFmt\b[^<>]*>/g) ?? [];
  const widths = new Map(formats.map((tag) => [formatOf(tag), /formatCode="(0{2,30})"/.exec(tag)?.[1]?.length]));
  const cellStyles = styles.slice(styles.indexOf('<cellXfs'), styles.indexOf('</cellXfs>'));
  return (cellStyles.match(/<xf\b[^<>]*>/g) ?? []).map((tag) => widths.get(formatOf(tag)) ?? 0);
}
