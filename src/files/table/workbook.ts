import { zipSync } from 'fflate';
import readWorkbookSheets from 'read-excel-file/universal';
import { messageOf, UserError } from '../../common/user-error.js';
import { readZip, type ZipBudget } from '../zip.js';
import { type Cell, checkTableSize, filledRows, type Row } from './cells.js';
import { numberFormats, storedNumber, UNCALCULATED, withoutNoise } from './stored-number.js';

export interface Worksheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** Opens the text of a cell that was read here and only passes through the library. It is no character. */
const READY = '\uFDD0';
const CELL = /<(\w+:|)c\b([^<>]*)>((?:[^<]*<\/?(?:\w+:)?[fv]\b[^<>]*>){0,4}\s*)<\/\1c>/g;

export async function readWorkbook(bytes: Buffer, file: string, budget?: ZipBudget): Promise<Worksheet[]> {
  const entries = readZip(bytes, file, (name) => /\.(xml|rels)$/.test(name), budget);
  const parts = new Map(entries.map(({ name, bytes }) => [name, bytes?.toString('utf8') ?? '']));
  if (!parts.has('xl/workbook.xml')) throw new UserError('this is no XLSX workbook: save it as XLSX or CSV', { file });

  const formats = numberFormats(parts.get('xl/styles.xml') ?? '');
  const prepared = [...parts].map(([name, xml]) => {
    return [name, Buffer.from(/worksheets\/[^/]+$/.test(name) ? prepareWorksheet(xml, formats, file) : xml)];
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
  if (typeof value === 'number') return withoutNoise(value);
  if (typeof value === 'string' && value.startsWith(READY)) {
    const [, text = '', typed] = value.split(READY);
    return typed === undefined ? text : { text, typed };
  }
  return String(value ?? '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
    .trim();
}

/** Rewrites the cells that the library would misread, and drops those that hold only formatting. */
function prepareWorksheet(xml: string, formats: readonly string[], file: string): string {
  const prepared = xml
    .replace(/<(?:\w+:)?(?:c|dimension)\b[^<>]*\/>/g, '')
    .replace(/<(?:\w+:)?row\b[^<>]*(\/>|><\/(?:\w+:)?row>)/g, '')
    .replace(CELL, (whole, prefix: string, attributes: string, content: string) => {
      const cell = readCell(attributes, content, formats);
      if (cell === undefined) return whole;
      const texts = typeof cell === 'object' && 'typed' in cell ? [cell.text, cell.typed] : [cell];
      const opening = `<${prefix}c${attributes.replace(/ t=["']\w+["']/, '')} t="str">`;
      return `${opening}<${prefix}v>${READY}${texts.join(READY)}</${prefix}v></${prefix}c>`;
    });
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of prepared.matchAll(/<(?:\w+:)?(?:c|row)\b[^<>]* r=["']([A-Z]*)(\d+)/g)) {
    const column = [...letters].reduce((total, letter) => total * 26 + Number.parseInt(letter, 36) - 9, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  checkTableSize(rows, columns, file);
  return prepared;
}

/** The library takes an error such as #NAME?, and a formula with no result, for an empty cell. */
function readCell(attributes: string, content: string, formats: readonly string[]): Cell | undefined {
  const type = / t=["'](\w+)/.exec(attributes)?.[1] ?? 'n';
  const format = formats[Number(/ s=["'](\d+)/.exec(attributes)?.[1])] ?? '';
  const formula = /<(?:\w+:)?f\b[^<>]*>([^<]*)/.exec(content)?.[1]?.trim();
  const value = /<(?:\w+:)?v\b[^<>]*>([^<]*)/.exec(content)?.[1]?.trim();
  if (type === 'e') return value || '#VALUE!';
  if (type !== 'n') return formula !== undefined && value === undefined ? UNCALCULATED : undefined;
  if (value && !Number.isFinite(Number(value))) return undefined;
  return storedNumber(value ? Number(value) : undefined, format, formula);
}
