// A rough and cautious estimate of how often honest mistakes would fit one given classmate's variant.
import type { IssuedPart, IssuedQuestion } from '../../run/manifest.js';

/** A wrong answer that is right for a classmate. */
export interface Coincidence {
  readonly question: IssuedQuestion;
  readonly part: IssuedPart;
  /** In English notation. */
  readonly readAs: string;
  /** The share of the other classmates whose variants it would fit as well. */
  readonly commonness: number;
}

/** Whole numbers up to this are anyone's guess. */
const SMALL_INTEGER = 20;
/** With fewer telling digits in all, nothing is listed even in the smallest class. */
const LEAST_DIGITS = 3;
/** A tolerance may leave the later digits of a number unchecked. */
const MOST_DIGITS_A_NUMBER = 4;
/** A misread datum gives another variant's answer honestly: often in one part, seldom in several. */
const SHARE_OF_SLIPS = { onePart: 0.5, severalParts: 0.05 };

/** Each group holds the coincidences within one question. Questions are drawn apart, so their chances multiply. */
export function chanceOf(groups: readonly (readonly Coincidence[])[]): number {
  const digits = groups.map(tellingDigits);
  if (digits.reduce((sum, each) => sum + each, 0) < LEAST_DIGITS) return 1;
  return groups.reduce((chance, group, k) => {
    const slips = group.length > 1 ? SHARE_OF_SLIPS.severalParts : SHARE_OF_SLIPS.onePart;
    const bySlip = slips * Math.min(...group.map(({ commonness }) => commonness));
    return chance * Math.max(bySlip, 10 ** -(digits[k] ?? 0));
  }, 1);
}

export function isSmallInteger(text: string): boolean {
  return Number.isInteger(Number(text)) && Math.abs(Number(text)) <= SMALL_INTEGER;
}

/** The significant digits of the numbers that the student's own data and key do not account for. */
function tellingDigits(group: readonly Coincidence[]): number {
  const own = group.flatMap(({ question, part }) => [...Object.values(question.params).flat(), part.key.reference]);
  const known = new Set(numeralsIn(own.join(' ')));
  const numerals = new Set(numeralsIn(group.map(({ readAs }) => readAs).join(' ')));
  return [...numerals]
    .filter((numeral) => !known.has(numeral) && !isSmallInteger(numeral))
    .map((numeral) => numeral.replace('.', '').replace(/^0+|0+$/g, '').length)
    .reduce((sum, digits) => sum + Math.min(digits, MOST_DIGITS_A_NUMBER), 0);
}

function numeralsIn(text: string): string[] {
  return text.match(/\d+(?:\.\d+)?/g) ?? [];
}
