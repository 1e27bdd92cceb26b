import { strToU8, zipSync } from 'fflate';

/**
 * Text, a number, or a cell's own attributes, value and formula.
 * Styles: 1 date, 2 five digits, 3 percentage, 4 grouped thousands, 5 fraction, 6 id with punctuation, 7 "%" as a unit.
 */
type WorkbookCell = string | number | { attributes: string; value: string | number; formula?: string };

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/>' +
  '<numFmt numFmtId="165" formatCode="000&quot;.&quot;000\\-0"/><numFmt numFmtId="166" formatCode="0\\%"/></numFmts>' +
  `<cellXfs>${[0, 14, 164, 9, 3, 12, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;

export function zipOf(files: Record<string, string | Uint8Array>): Buffer {
  const entries = Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

/** A small XLSX file. */
export function workbookOf(sheets: Record<string, WorkbookCell[][]>, firstRow = 1): Buffer {
  const names = Object.keys(sheets);
  const list = names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="s${k}"/>`);
  const links = names.map(
    (_, k) => `<Relationship Id="s${k}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${k}.xml"/>`,
  );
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
    if (typeof cell === 'number') return `${opening}><v>${cell}</v></c>`;
    return `${opening} ${cell.attributes}>${cell.formula ? `<f>${cell.formula}</f>` : ''}<v>${cell.value}</v></c>`;
  });
  return `<row r="${row}">${xml.join('')}</row>`;
}
