// Text that is not Unicode does not say which code page it is in. Only its letters can tell.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

export interface NarrowText {
  readonly text: string;
  /** Where it stops looking like text, if it seems to be in a code page that is not read. */
  readonly garbledAt?: number | undefined;
}

/** A run of UTF-8 characters, in text read one byte a character. Rarer scripts are left out: `×½` would pass for one. */
const UTF8_RUN = /((?:[\xc2-\xc5\xce-\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)/;
/** Excel's "CSV (MS-DOS)" and "CSV (Macintosh)", and the names in zips that Windows makes. */
const OLDER_CODE_PAGES = ['cp850', 'macintosh'] as const;
const SAMPLE_WORDS = 1000;
const NOT_PORTUGUESE = /[^\p{ASCII}áàâãçéêíóôõúüºª°]/iu;

/** What the letters of other code pages look like when they are read as Windows-1252. */
const GARBLED = [
  /\uFFFD/u,
  // Accented letters that make up a whole word, or four in a row.
  /^[^a-zA-Z]*[À-ÖØ-öø-ž][^a-zA-Z]*?[À-ÖØ-öø-ž][^a-zA-Z]*$|[À-ÖØ-öø-ž]{4}/u,
  // Signs that no formula has, against a letter.
  /\p{L}[‚„†‡‰‹¡¢£¤¥¦§¬¯¶¸¿˜]|[‚†‡‰›¢¤¦§¬¯¶¸˜]\p{L}|\p{L}[™›€]\p{L}|[£¨]\p{L}{2}/u,
  // A capital among small letters.
  /\p{Ll}[À-ÖØ-ÞŽŒ](?!\p{Ll}{3})|\p{Ll}{2}ƒ/u,
];

/** UTF-8, or else a Western code page. A file that was edited in two of them keeps the characters of each. */
export function decodeNarrow(bytes: Buffer): NarrowText {
  if (isUtf8(bytes)) return { text: bytes.toString('utf8') };
  const runs = bytes.toString('latin1').split(UTF8_RUN);
  const text = runs.map((run, k) => iconv.decode(Buffer.from(run, 'latin1'), k % 2 ? 'utf8' : 'windows-1252')).join('');
  const garbledAt = firstGarbledWord(text);
  if (garbledAt === undefined) return { text };
  const [fitting, ...rivals] = OLDER_CODE_PAGES.map((page) => iconv.decode(bytes, page)).filter(isPortuguese);
  // Nearly any single byte is a Portuguese letter in one of them.
  const isTelling = rivals.length === 0 && new Set(fitting?.match(/\P{ASCII}/gu)).size > 1;
  return fitting !== undefined && isTelling ? { text: fitting } : { text, garbledAt };
}

function isPortuguese(text: string): boolean {
  return !NOT_PORTUGUESE.test(text) && firstGarbledWord(text) === undefined;
}

/** One odd word among many sound ones is only somebody's odd answer. */
function firstGarbledWord(text: string): number | undefined {
  const words: RegExpExecArray[] = [];
  for (const match of text.matchAll(/[^\s,;"]{1,40}/g)) {
    if (/\P{ASCII}/u.test(match[0])) words.push(match);
    if (words.length === SAMPLE_WORDS) break;
  }
  const garbled = words.filter(([word]) => GARBLED.some((pattern) => pattern.test(word)));
  return 4 * garbled.length >= words.length ? garbled[0]?.index : undefined;
}
