import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src/files/decode-text.js';
import { readTextFile } from '../../src/files/read-text.js';
import { removeUnfinishedWrites, writeFileAtomically } from '../../src/files/write-file.js';
import { scratchFolder } from '../support/cli.js';

const TEXT = 'nome: Conceição\n1a: 2×3\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['Windows-1252', Buffer.from(TEXT, 'latin1')],
    [
      'UTF-8 and Windows-1252 mixed',
      Buffer.concat([Buffer.from(TEXT.slice(0, 16)), Buffer.from(TEXT.slice(16), 'latin1')]),
    ],
    ['Windows line ends', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes, 'a.txt')).toBe(TEXT);
  });

  it('reads the signs that Windows-1252 adds to Latin-1', () => {
    expect(decodeText(Buffer.from([0x96, 0x35, 0x80]), 'a.txt')).toBe('–5€');
  });

  it.each(['cp850', 'macintosh'] as const)('reads Portuguese in %s', (page) => {
    const text = 'matrícula;nome\n1;José Conceição\n2;Inês Araújo Simões\n';
    expect(decodeText(iconv.encode(text, page), 'a.csv')).toBe(text);
  });

  it.each(['2×½ ±¼ n²·r³', '2¨n', 'D’Ávila, Nº 1ª', '¿Cuál? Muñoz', 'Þórður Größe Pääjärvi', '“£5” – 3°'])(
    'takes %j in Windows-1252 for what it is',
    (text) => {
      expect(decodeText(iconv.encode(text, 'cp1252'), 'a.txt')).toBe(text);
    },
  );

  it.each([
    ['cp1251', 'Иван Петров'],
    ['cp1253', 'Νίκος'],
    ['cp1255', 'שרה'],
    ['cp1250', 'Łukasz'],
    ['gbk', '王小明'],
    ['big5', '李明'],
    ['shiftjis', '山田太郎'],
    ['cp949', '김민준'],
  ] as const)('refuses %s, and does not misread it', (page, name) => {
    const bytes = iconv.encode(`id,name\r\n1,${name}\r\n`, page);
    expect(() => decodeText(bytes, 'a.csv')).toThrow(/^a.csv:2: .* save the file as UTF-8/);
  });

  it('says what a file is when it is no text', () => {
    expect(() => decodeText(Buffer.from('%PDF-1.7'), 'a.txt')).toThrow('a.txt: this is a PDF');
    expect(() => decodeText(Buffer.from('{\\rtf1\\ansi'), 'a.txt')).toThrow('rich text');
    expect(() => decodeText(Buffer.from(Array.from({ length: 256 }, (_, k) => k)), 'a.txt')).toThrow('not a text file');
  });
});

describe('files', () => {
  it('names a file that is absent, a folder or too large', () => {
    const folder = scratchFolder();
    const file = join(folder, 'big.txt');
    expect(() => readTextFile(file)).toThrow(`${file}: there is no such file`);
    expect(() => readTextFile(folder)).toThrow('a folder');
    writeFileSync(file, '');
    truncateSync(file, 6 * 2 ** 20);
    expect(() => readTextFile(file)).toThrow('it has 6 MB; the limit is 5 MB');
  });

  it('writes into new folders, and clears only what a killed write left', () => {
    const folder = join(scratchFolder(), 'a', 'b');
    writeFileAtomically(join(folder, '1.pdf'), new Uint8Array([0, 65, 66]).subarray(1));
    for (const name of ['2.pdf.0a1b2c3d.unfinished', 'notes.txt.2']) writeFileSync(join(folder, name), '');
    removeUnfinishedWrites(folder);
    expect(readdirSync(folder).sort()).toEqual(['1.pdf', 'notes.txt.2']);
    expect(readFileSync(join(folder, '1.pdf'), 'utf8')).toBe('AB');
  });
});
