import { describe, expect, it } from 'vitest';
import { readTables } from '../../src/files/table/read-table.js';
import { formatCsv } from '../../src/files/table/write-csv.js';
import { readZip } from '../../src/files/zip.js';
import { workbookOf, zipOf } from '../support/workbook.js';

const rule = { description: 'an id', score: (cells: readonly string[]) => Number(cells.includes('id')) };
const read = (data: string | Buffer) => readTables(Buffer.from(data), 't', rule);
const cellsOf = async (data: string | Buffer) =>
  (await read(data)).tables.flatMap(({ rows }) => rows.map(({ cells }) => cells));

describe('delimited tables', () => {
  it.each([
    'id,x\n007,"1,5"\n',
    'id;x\r\n007;1,5\r\n;\r\n',
    'id\tx\n007\t1,5',
    'sep=;\nid;x\n007;1,5',
    'Marks, term 2\n\nid; x\n\n007; "1,5" \n',
    '```csv\nid;x\n007;1,5\nid;x\n```\n',
  ])('reads %j', async (text) => {
    expect(await cellsOf(text)).toEqual([['007', '1,5']]);
  });

  it('keeps the empty cells of a TSV in place', async () => {
    expect(await cellsOf('id\tx\ty\n\t\t3\n1\t\t"2"\t\n')).toEqual([
      ['', '', '3'],
      ['1', '', '2', ''],
    ]);
  });

  it('numbers rows as a spreadsheet does', async () => {
    const { tables } = await read('title\n\nid,x\n1,"a\nb"\n2,c\n');
    expect(tables[0]?.rows).toEqual([
      { line: 4, cells: ['1', 'a\nb'] },
      { line: 5, cells: ['2', 'c'] },
    ]);
  });

  it.each(['id,x\n1,"a\n2,b\n', 'id,x\n1,"a\n2,b\n3,"c"\n'])(
    'lets no stray quotation mark hide rows in %j',
    async (text) => {
      await expect(read(text)).rejects.toThrow('t:2: a quotation mark');
    },
  );

  it('refuses what passes a limit', async () => {
    await expect(read(`id,x\n${'1,2\n'.repeat(100_000)}`)).rejects.toThrow('100000 rows');
    await expect(read(`id,x\n${'1,'.repeat(3000)}`)).rejects.toThrow('2000 columns');
  });
});

describe('workbooks', () => {
  it('reads cells as the spreadsheet shows them', async () => {
    const row = [
      { attributes: 's="2"', value: 71 },
      0.1 + 0.2,
      { attributes: 's="1"', value: 46054 },
      { attributes: 't="e"', value: '#NAME?' },
    ];
    expect(await cellsOf(workbookOf({ A: [['id'], row] }))).toEqual([['00071', 0.3, new Date('2026-02-01'), '#NAME?']]);
  });

  it.each([
    [{ attributes: 's="6"', value: 12345 }, '001.234-5'],
    [{ attributes: 's="2"', value: 1234567 }, '1234567'],
    [
      { attributes: 's="3"', value: 0.07 },
      { text: '7%', typed: '7%' },
    ],
    [{ attributes: 's="7"', value: 7 }, 7],
    [
      { attributes: 's="4"', value: 1618 },
      { text: '1618', typed: '1,618' },
    ],
    [
      { attributes: 's="5"', value: 4 / 3 },
      { text: '1.33333333333333', typed: '4/3' },
    ],
    [
      { attributes: '', formula: '-2^2', value: 4 },
      { text: '4', typed: '-2^2' },
    ],
    [{ attributes: '', formula: '3*2^2', value: 12 }, 12],
    [
      { attributes: '', formula: '16+1', value: '' },
      { text: '#UNCALCULATED!', typed: '16+1' },
    ],
    [{ attributes: '', formula: 'B1*2', value: '' }, '#UNCALCULATED!'],
    [{ attributes: 't="str"', formula: 'B1', value: 'a &lt; b' }, 'a < b'],
  ])('reads %j by its format and formula', async (cell, expected) => {
    expect(await cellsOf(workbookOf({ A: [['id'], [cell]] }))).toEqual([[expected]]);
  });

  it('reads every worksheet that has the header, and names the others', async () => {
    const { tables, passedOver } = await read(workbookOf({ Notes: [['hello']], A: [['id'], [1]], B: [['id'], [2]] }));
    expect(tables.map(({ file }) => file)).toEqual(['t[A]', 't[B]']);
    expect(passedOver).toEqual(['t[Notes]']);
  });

  it('refuses a cell far past the limits, a damaged file and another kind of zip', async () => {
    await expect(read(workbookOf({ A: [['id']] }, 1_000_000))).rejects.toThrow('100000 rows');
    await expect(read(workbookOf({ A: [['id']] }).subarray(0, 200))).rejects.toThrow('damaged');
    await expect(read(zipOf({ 'content.xml': '' }))).rejects.toThrow('no XLSX workbook');
  });
});

it('refuses a zip that unpacks past its budget, counting only what is wanted', () => {
  const zip = zipOf({ 'a.txt': 'a', 'scan.pdf': new Uint8Array(5000) });
  const budget = () => ({ bytes: 1000, entries: 10 });
  expect(() => readZip(zip, 'z', () => true, budget())).toThrow('z: it unpacks to more than the limit');
  expect(readZip(zip, 'z', (name) => name === 'a.txt', budget())).toEqual([
    { name: 'a.txt', bytes: Buffer.from('a') },
    { name: 'scan.pdf', bytes: undefined },
  ]);
});

it('writes CSV in which no text is a formula', () => {
  expect(formatCsv([['=1+1', ' @x', '-2^n', -2, 'a;=b', null]])).toBe(`'=1+1,' @x,'-2^n,-2,"a;=b",\n`);
});

it('refuses a zip that understates what it unpacks to', () => {
  const zip = zipOf({ 'a.txt': new Uint8Array(4_000_000) });
  const UNPACKED_SIZE_OFFSET = 24;
  zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + UNPACKED_SIZE_OFFSET);
  expect(() => readZip(zip, 'z', () => true)).toThrow('the size of "a.txt" is wrong');
});
