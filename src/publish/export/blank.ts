// One real number that a learning platform can judge: a value and an absolute margin.
import Fraction from 'fraction.js';
import type { Tolerance } from '../../answers/types.js';
import { rational } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import {
  decimalExponent,
  decimalPlaces,
  fromDecimal,
  powerOfTen,
  roundToDecimals,
  roundToSignificant,
} from '../../math/rational.js';
import type { ExportWords } from './words.js';

export interface Blank {
  /** Markdown: what goes in it, and how precisely. */
  readonly label: string;
  readonly value: Fraction;
  readonly margin: Fraction;
  /** What had to change, for the instructor. */
  readonly changes: readonly string[];
}

/** The platforms compute in doubles. */
const DOUBLE_DIGITS = 14;
/** Outside these powers of ten, Canvas rounds an entry to zero or a student cannot type it. */
const TYPEABLE = { from: -3, to: 11 };
const LONGEST_EXACT_DECIMALS = 4;
const FOR_ENDLESS_DECIMALS: Tolerance = { relative: 0.0001 };
const NOTHING = new Fraction(0);

export function blankFor(
  labels: readonly string[],
  exact: Fraction,
  given: Tolerance | undefined,
  words: ExportWords,
): Blank {
  const size = decimalExponent(exact);
  const unit = size < TYPEABLE.from || size > TYPEABLE.to ? size : 0;
  const places = decimalPlaces(exact.div(powerOfTen(unit)));
  const isEndless = !given && (places === undefined || places > LONGEST_EXACT_DECIMALS);
  const needsMargin = isEndless || isBeyondDoubles(rangeOf(exact, given ?? {}));
  const tolerance = needsMargin ? FOR_ENDLESS_DECIMALS : given;
  const { centre, margin } = rangeOf(exact, tolerance ?? {});
  const scaled = (value: Fraction): Fraction => roundToSignificant(value.div(powerOfTen(unit)), DOUBLE_DIGITS);
  const naming = [...labels, ...(unit === 0 ? [] : [words.units(unit)])].join(', ');
  return {
    label: `${naming || words.answer} (${describe(tolerance, unit, words)})`,
    value: scaled(centre),
    margin: scaled(margin),
    changes: [
      ...(unit === 0 ? [] : ['a very large or small value is asked in units of a power of ten']),
      ...(needsMargin ? ['a value that needs too many digits is accepted within 0.01%'] : []),
    ],
  };
}

/** Whether rounding to a double's digits could move the range off its centre. */
function isBeyondDoubles({ centre, margin }: { centre: Fraction; margin: Fraction }): boolean {
  return roundToSignificant(centre, DOUBLE_DIGITS).sub(centre).abs().mul(10).gt(margin);
}

function rangeOf(
  value: Fraction,
  { relative, absolute, decimals, significant }: Tolerance,
): { centre: Fraction; margin: Fraction } {
  const places = decimals ?? (significant && value.n !== 0n ? significant - 1 - decimalExponent(value) : undefined);
  if (places !== undefined) return { centre: roundToDecimals(value, places), margin: powerOfTen(-places).div(2) };
  const byShare = relative ? value.abs().mul(fromDecimal(String(relative))) : NOTHING;
  const bySize = absolute ? fromDecimal(String(absolute)) : NOTHING;
  return { centre: value, margin: byShare.gt(bySize) ? byShare : bySize };
}

/** Never the margin itself, which would tell the size of the key. */
function describe(
  { relative, absolute, decimals, significant }: Tolerance = {},
  unit: number,
  words: ExportWords,
): string {
  const needed = (margin: number): number => -decimalExponent(fromDecimal(String(margin)));
  if (significant) return words.digits(significant);
  if (relative) return words.digits(needed(relative) + 1);
  const places = decimals ?? (absolute ? needed(absolute) : undefined);
  return places === undefined ? words.exact : words.places(Math.max(0, places + unit));
}

/** With a point, and with no plus sign or grouping. */
export function plainNumber(value: Fraction): string {
  return toText(rational(value, 'approximate'), 'en', DOUBLE_DIGITS + 2);
}
