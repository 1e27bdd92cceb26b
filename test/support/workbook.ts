import { strToU8, zipSync } from 'fflate';

/** Text, a number, or a cell's own attributes and value. Style 1 is a date, and style 2 pads to five digits. */
type WorkbookCell = string | number | { attributes: string; value: string | number };

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>' +
  '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>';

export function zipOf(files: Record<string, string | Uint8Array>): Buffer {
  const entries = Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

/** A small XLSX file. */
export function workbookOf(sheets: Record<string, WorkbookCell[][]>, firstRow = 1): Buffer {
  const names = Object.keys(sheets);
  const list = names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="s${k}"/>`);
  const links = names.map((_, k) => `<Relationship Id="s${k}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${k}.xml"/>`);
  const styles = `<Relationship Id="styles" Type="${RELATIONS}/styles" Target="styles.xml"/>`;
  const worksheets = Object.values(sheets).map((rows, k) => {
    const xml = rows.map((cells, j) => rowXml(cells, j + firstRow)).join('');
    return [`xl/worksheets/sheet${k}.xml`, `<worksheet><sheetData>${xml}</sheetData></worksheet>`];
  });
  return zipOf({
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${styles}</Relationships>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(worksheets),
  });
}

function rowXml(cells: WorkbookCell[], row: number): string {
  const xml = cells.map((cell, k) => {
    const opening = `<c r="${String.fromCharCode(65 + k)}${row}"`;
    if (typeof cell === 'string') return `${opening} t="inlineStr"><is><t>${cell}</t></is></c>`;
    return typeof cell === 'number' ? `${opening}><v>${cell}</v></c>` : `${opening} ${cell.attributes}><v>${cell.value}</v></c>`;
  });
  return `<row r="${row}">${xml.join('')}</row>`;
}
