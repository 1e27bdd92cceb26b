// Whether two equations, each as left minus right, are the same up to rearranging and a constant factor.
import { UserError } from '../../common/user-error.js';
import { allNodes, type Expr, isConstant } from '../../math/expression.js';
import { asWritten, MINUS_ONE } from '../../math/nodes.js';
import { compile, type Point } from '../../math/precise/compile.js';
import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import { attempt, hoisted, QUICK } from '../../math/precise/precision.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import type { Tolerance } from '../types.js';
import type { Axis } from './axis.js';
import { answerAt } from './comparison.js';
import { asQuotient } from './denominators.js';
import { diagnosed, type Judgement, RIGHT, wrongBecause } from './judgement.js';
import { isNear } from './number.js';
import { pointsOn, reachOf, withKinks } from './points.js';
import { compileBulk, playOf, roundingOf } from './rounding.js';
import { type Finding, passed, survey, WITH_MARGINS, withinReach } from './survey.js';
import { hasRoundedDecimal, type Margins, marginsOf, ROUGH, roundedTooFar } from './tolerance.js';

interface Sampling {
  readonly names: readonly string[];
  readonly points: readonly Point[];
}

/** The answer over the key at one point, and how far rounding could have moved that. */
interface Factor {
  readonly value: Complex;
  readonly play: Real;
}

const MAX_EXPONENTIALS = 2;
const ANCHOR_CANDIDATES = 8;
const BULK_SLACK = real.ratio(8n);

export function judgeResiduals(
  answer: Expr,
  key: Expr,
  variables: ReadonlyMap<string, Axis>,
  tolerance?: Tolerance,
): Judgement {
  const names = [...variables.keys()];
  const sampling = {
    names,
    points: pointsOn([...variables].map(([name, axis]) => withKinks(axis, name, [key, answer]))),
  };
  if (withinReach(() => vanishing(key, sampling)) !== 'not always')
    throw new UserError('the key is an equation that is undefined or always true');
  const emptiness = vanishing(answer, sampling);
  if (emptiness !== 'not always') return wrongBecause(emptiness === 'always' ? 'always-true' : 'not-defined');

  if (isProportional(answer, key, sampling)) return RIGHT;
  const pairs = [[answer, key] as const, ...rearrangements(answer, key)];
  const matches = (margins?: Margins): boolean => pairs.some(([a, b]) => isProportional(a, b, sampling, margins));
  if (matches()) return RIGHT;
  const isRounded = hasRoundedDecimal(answer);
  const margins = marginsOf(tolerance);
  if (isRounded && margins && matches(margins)) return RIGHT;
  return diagnosed(() => (isRounded && matches(ROUGH) ? roundedTooFar(margins) : undefined));
}

function vanishing(expr: Expr, { names, points }: Sampling): 'always' | 'not always' | 'undefined' {
  const evaluate = compile(expr, names);
  const { agreements, failure } = survey(points, (point) => {
    const value = evaluate(point);
    return value ? (complex.isZero(value) ? 'agrees' : 'differs') : 'silent';
  });
  return failure ? 'not always' : agreements > 0 ? 'always' : 'undefined';
}

/** Both equations cleared of denominators; then also multiplied or divided by an exponential, which is never zero. */
function rearrangements(answer: Expr, key: Expr): (readonly [Expr, Expr])[] {
  const [above, below] = [asQuotient(answer), asQuotient(key)];
  const exponentials = allNodes(answer)
    .filter((node) => node.type === 'power' && isConstant(node.base) && !isConstant(node.exponent))
    .slice(0, MAX_EXPONENTIALS);
  const scaled = exponentials
    .flatMap((factor) => [factor, asWritten.power(factor, MINUS_ONE)])
    .map((factor) => asWritten.multiply(above.numerator, factor));
  const hasDenominators = above.denominator.size + below.denominator.size > 0;
  return [...(hasDenominators ? [above.numerator] : []), ...scaled].map((form) => [form, below.numerator]);
}

function isProportional(answer: Expr, key: Expr, { names, points }: Sampling, margins?: Margins): boolean {
  const [given, expected] = [compile(answer, names), compile(key, names)];
  const playAt = margins ? compilePlay(answer, key, names, margins) : () => real.ZERO;
  const posed = new Set<Point>();
  const factorAt = (point: Point): Factor | Finding => {
    const below = expected(point);
    // A real equation says nothing where it turns complex: ln(x y) and ln x + ln y part company there.
    if (!below || (point.some(({ re }) => real.sign(re) < 0) && !complex.isReal(below))) return 'silent';
    if (!complex.isZero(below)) posed.add(point);
    const above = answerAt(given, point);
    if (!above) return 'silent';
    if (complex.isZero(below)) return margins || complex.isZero(above) ? 'silent' : 'differs';
    const value = complex.divide(above, below);
    return { value, play: real.divide(playAt(point, above, value), complex.modulus(below)) };
  };
  const anchorPoint = steadiestPoint(points, factorAt, margins ? ANCHOR_CANDIDATES : 1);
  if (!anchorPoint) return false;
  const anchor = hoisted(() => factorAt(anchorPoint));
  const check = (point: Point): Finding => {
    const [here, there] = [factorAt(point), anchor()];
    if (typeof here === 'string') return here;
    return typeof there !== 'string' && isNear(here.value, there.value, real.add(here.play, there.play))
      ? 'agrees'
      : 'differs';
  };
  const found = survey(points, check, margins && WITH_MARGINS);
  // Dividing through leaves an equation undefined here and there, but not at most points.
  return passed(found) && 2 * found.agreements > posed.size;
}

/** The play of the rounded numbers, held to a small share of the key's terms so that none can be made up. */
function compilePlay(
  answer: Expr,
  key: Expr,
  names: readonly string[],
  margins: Margins,
): (point: Point, value: Complex, factor: Complex) => Real {
  const rounding = roundingOf(answer, names, margins);
  const bulkAt = compileBulk(key, names);
  return (point, value, factor) => {
    const cap = [
      BULK_SLACK,
      rounding.looseness,
      real.add(real.ONE, reachOf(point)),
      bulkAt(point),
      complex.modulus(factor),
    ];
    return playOf(rounding, value, (variant) => variant(point), cap.reduce(real.multiply));
  };
}

/** Of the first few points with a factor other than zero, the one where rounding moves it least. */
function steadiestPoint(
  points: readonly Point[],
  factorAt: (point: Point) => Factor | Finding,
  count: number,
): Point | undefined {
  const doubtAt = (point: Point): Real | undefined => {
    const factor = factorAt(point);
    return typeof factor === 'string' || complex.isZero(factor.value)
      ? undefined
      : real.divide(factor.play, complex.modulus(factor.value));
  };
  const candidates: { point: Point; doubt: Real }[] = [];
  for (const point of points) {
    const doubt = withinReach(() => attempt(() => doubtAt(point), QUICK).result);
    if (doubt && candidates.push({ point, doubt }) === count) break;
  }
  return attempt(() => candidates.toSorted((a, b) => real.compare(a.doubt, b.doubt))[0]?.point, QUICK).result;
}
