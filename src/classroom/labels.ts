import { letterAt } from '../common/letter.js';

/** What a sheet prints for a part, such as `1a`, given both positions from 0. */
export function partLabel(question: number, part: number): string {
  return `${question + 1}${letterAt(part)}`;
}

const QUESTION_WORD = '(?:(?:q|quest[aã]o|question|ex|exerc[ií]cio|exercise|item|parte?|resposta|answer)[\\s._]*)?';
const LABEL = '0*(\\d{1,3})[\\s._)([-]*([a-z])';
const WHOLE_LABEL = new RegExp(`^\\(?${QUESTION_WORD}${LABEL}[\\s.:)\\]]*$`);
const OPENING_LABEL = new RegExp(`^[([]?${QUESTION_WORD}${LABEL}(?=\\s*[.:)\\]]|\\s+[-–—]\\s)`);
const LABEL_IN_TITLE = /(?<![\p{L}\d^])q?(\d{1,3})(?:([a-z])(?![\p{L}\d])|[ .]*\(?([a-z])\))/gu;

/** The label that the whole text spells, such as `1a` for `1A`, `1.a`, `1 (a)` or `Questão 1a)`. */
export function readLabel(text: string): string | undefined {
  return joined(WHOLE_LABEL.exec(normalized(text)));
}

/** The labels that a column's title may stand for. One that opens the title outranks any that it mentions. */
export function labelsInTitle(title: string, known: ReadonlySet<string>): string[] {
  const text = normalized(title);
  const own = joined(WHOLE_LABEL.exec(text) ?? OPENING_LABEL.exec(text));
  if (own) return [own];
  // Word turns a label into an ordinal, but "2ª chamada" mentions none.
  const withoutOrdinals = normalized(title.replaceAll('ª', '°'));
  const mentions = [...withoutOrdinals.matchAll(LABEL_IN_TITLE)].filter((match) => known.has(joined(match) ?? ''));
  const opening = mentions.filter(({ index }) => new RegExp(`^${QUESTION_WORD}$`).test(text.slice(0, index)));
  return [...new Set((opening.length > 0 ? opening : mentions).flatMap((match) => joined(match) ?? []))];
}

function normalized(text: string): string {
  return text
    .slice(0, 2000)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase();
}

function joined(match: RegExpMatchArray | null): string | undefined {
  return match?.slice(1).join('');
}
