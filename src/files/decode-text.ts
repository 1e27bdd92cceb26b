import iconv from 'iconv-lite';
import { UserError } from '../common/user-error.js';
import { decodeNarrow } from './code-pages.js';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const OTHER_FORMATS = [
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'rich text (RTF)'],
  ['PK\x03\x04', 'a zip or an office document'],
  ['\xd0\xcf\x11\xe0', 'an old or password-protected office document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
] as const;

/** Text as any common editor saves it, with `\n` line ends, composed accents and no byte-order mark. */
export function decodeText(bytes: Buffer, file: string): string {
  const opening = bytes.toString('latin1', 0, 8);
  const format = OTHER_FORMATS.find(([signature]) => opening.startsWith(signature));
  if (format) throw new UserError(`this is ${format[1]}, not plain text`, { file });

  const wideEncoding = wideEncodingOf(bytes);
  const { text, garbledAt } = wideEncoding ? { text: iconv.decode(bytes, wideEncoding) } : decodeNarrow(bytes);
  if (looksBinary(text)) throw new UserError('this is not a text file', { file });
  if (garbledAt !== undefined) {
    const word = /^[^\s,;"]{1,30}/.exec(text.slice(garbledAt))?.[0];
    const line = text.slice(0, garbledAt).split(/\r\n?|\n/).length;
    const advice = 'save the file as UTF-8 (in Excel, "CSV UTF-8" or XLSX)';
    throw new UserError(`"${word}" seems to be in a code page that is not read: ${advice}`, { file, line });
  }
  return text
    .replace(/^\uFEFF+|\0/g, '')
    .replace(/\r\r\n|\r\n?/g, '\n')
    .normalize('NFC');
}

function wideEncodingOf(bytes: Buffer): iconv.Encoding | undefined {
  const opening = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => opening.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows in the zero byte that goes with every Latin letter.
  const sample = bytes.subarray(0, 2000);
  const isOftenZero = (parity: number): boolean =>
    sample.filter((byte, k) => byte === 0 && k % 2 === parity).length > sample.length / 4;
  if (isOftenZero(0) === isOftenZero(1)) return undefined;
  return isOftenZero(1) ? 'utf-16le' : 'utf-16be';
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, 2000);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > Math.max(4, sample.length / 20);
}
