// The usual slips behind a wrong number. A diagnosis names the slip and never a value of the key.
import { allNodes, type Expr } from '../math/expression.js';
import { asWritten, fraction, integer, isWhole, MINUS_ONE } from '../math/nodes.js';
import { decimalPlaces } from '../math/rational.js';
import { closeEnough, type Judgement } from './judge/index.js';
import { diagnosed } from './judge/judgement.js';
import { isRoundedDecimal } from './judge/tolerance.js';
import type { Tolerance } from './types.js';
import { DIAGNOSES, type DiagnosisCode } from './wording/diagnoses.js';

export type Pair = readonly [given: Expr, key: Expr];
type Slip = (pair: Pair, tolerance: Tolerance | undefined) => boolean;

function isOffBy(factor: Expr): Slip {
  return ([given, key], tolerance) => closeEnough(asWritten.multiply(factor, given), key, tolerance);
}

/** The key to the last digit written, give or take one. */
const isRounded: Slip = ([given, key]) => {
  const places = allNodes(given).flatMap((node) => (isRoundedDecimal(node) ? (decimalPlaces(node.value) ?? []) : []));
  if (places.length > 0) {
    const lastDigit = { absolute: 0.99 * 10 ** -Math.max(...places) };
    return closeEnough(given, key, lastDigit) && closeEnough(given, key, { relative: 0.1 });
  }
  // A whole number may be a rounding too: 33 for 33.16, or 1.6e62.
  if (!isWhole(given)) return false;
  const significant = String(given.value.n).replace(/0+$/, '').length;
  return significant > 1 && closeEnough(given, key, { significant });
};

const SLIPS: readonly (readonly [DiagnosisCode, Slip])[] = [
  ['wrong-sign', isOffBy(MINUS_ONE)],
  ['percentage-for-fraction', isOffBy(fraction(1, 100))],
  ['fraction-for-percentage', isOffBy(integer(100))],
  ['too-few-digits', isRounded],
];

export function diagnosis(code: DiagnosisCode): Judgement {
  return { score: 0, code, message: DIAGNOSES[code] };
}

/** The places, as far as both lists go, where they differ. */
export function misfits(given: readonly Expr[], key: readonly Expr[], tolerance: Tolerance | undefined): Pair[] {
  return given.flatMap((value, k): Pair[] => {
    const expected = key[k];
    return expected && !closeEnough(value, expected, tolerance) ? [[value, expected]] : [];
  });
}

/** The one slip that explains every wrong number, if there is one. */
export function diagnoseNumbers(wrong: readonly Pair[], tolerance: Tolerance | undefined): Judgement | undefined {
  if (wrong.length === 0) return undefined;
  return findSlip((slip) => wrong.every((pair) => slip(pair, tolerance)), tolerance);
}

export function diagnoseMembers(
  extras: readonly Expr[],
  missing: readonly Expr[],
  tolerance: Tolerance | undefined,
): Judgement | undefined {
  if (missing.length === 0) return diagnosis('extra-members');
  return findSlip((slip) => extras.every((extra) => missing.some((key) => slip([extra, key], tolerance))), tolerance);
}

function findSlip(explains: (slip: Slip) => boolean, tolerance: Tolerance | undefined): Judgement | undefined {
  const isExact = Object.values(tolerance ?? {}).every((margin) => margin === undefined);
  const found = diagnosed(() => {
    const [code] = SLIPS.find(([, slip]) => explains(slip)) ?? [];
    return code && diagnosis(code === 'too-few-digits' && isExact ? 'exact-needed' : code);
  });
  return found.code ? found : undefined;
}
