import { spawnSync } from 'node:child_process';
import * as KAS from '@khanacademy/kas';
import { type AnswerKey, drawVariant, listCatalogue, loadExercise, markAnswer } from '../src/index.js';
import { negate, subtract } from '../src/math/algebra.js';
import { type Expr, isConstant } from '../src/math/expression.js';
import { asWritten, fraction, MINUS_ONE, ONE } from '../src/math/nodes.js';
import { parse } from '../src/math/parse.js';
import { toText } from '../src/math/print.js';
import { rewrite } from '../src/math/rewrite.js';
import { type Line, secondsFor } from './measure.js';

interface Pair {
  readonly key: AnswerKey;
  readonly answer: string;
  readonly isRight: boolean;
}

const SEEDS = 24;
const WARM_UP = 150;
const TURN = 100;
const STARTS = 40;

/** The same function with its sums and products reversed, b^n as b·b^(n-1) and e^x as 1/e^-x. */
function reworded(formula: Expr): Expr {
  const change = (node: Expr): Expr | undefined => {
    if (node.type === 'sum') return asWritten.add(...node.terms.map(reworded).reverse());
    if (node.type === 'product') return asWritten.multiply(...node.factors.map(reworded).reverse());
    if (node.type !== 'power' || !isConstant(node.base) || isConstant(node.exponent)) return undefined;
    if (node.base.type === 'constant')
      return asWritten.power(asWritten.power(node.base, negate(node.exponent)), MINUS_ONE);
    return asWritten.multiply(node.base, asWritten.power(node.base, subtract(node.exponent, ONE)));
  };
  return rewrite(formula, change, asWritten);
}

function inKasNotation(text = ''): string {
  return text.replaceAll('exp(', 'e^(').replace(/\ba(cos|sin|tan)\(/g, 'arc$1(');
}

/** The catalogue's formulas that KAS can read, each once. Every other answer is wrong by a small factor. */
function formulaPairs(): Pair[] {
  const exercises = listCatalogue()
    .map(({ id }) => loadExercise(id))
    .filter(({ definition }) => definition.parts.some(({ kind }) => kind === 'formula'));
  const parts = Array.from({ length: SEEDS }, (_, k) =>
    exercises.flatMap((exercise) => drawVariant(exercise, { seed: `bench ${k}` }).parts),
  ).flat();
  const keys = new Map(parts.filter(({ key }) => key.kind === 'formula').map(({ key }) => [key.reference ?? '', key]));
  const usable = [...keys].filter(
    ([text]) =>
      !text.includes('binomial') && KAS.parse(inKasNotation(text)).parsed && toText(reworded(parse(text))) !== text,
  );
  return usable.map(([reference, { kind, variables, tolerance }], k) => {
    const [right, isRight] = [reworded(parse(reference)), k % 2 === 0];
    // The space keeps the key out of the cache that drawing it has filled.
    const key = { kind, variables, tolerance, reference: ` ${reference}` };
    return { key, isRight, answer: toText(isRight ? right : asWritten.multiply(fraction(13, 10), right)) };
  });
}

function byLamerey({ key, answer }: Pair): boolean {
  return markAnswer(key, answer, { lang: 'en' }).status === 'correct';
}

function byKas({ key, answer }: Pair): boolean {
  const [expected, given] = [key.reference, answer].map((text) => KAS.parse(inKasNotation(text)));
  try {
    return given.parsed && KAS.compare(given.expr, expected.expr).equal;
  } catch {
    return false;
  }
}

export async function marking(): Promise<Line[]> {
  const all = formulaPairs();
  const pairs = all.slice(WARM_UP);
  const ours = { judge: byLamerey, seconds: 0, right: 0 };
  const theirs = { judge: byKas, seconds: 0, right: 0 };
  for (const { judge } of [ours, theirs]) all.slice(0, WARM_UP).forEach(judge);
  // They take turns, so that a busy spell of the machine does not fall on one alone.
  for (let from = 0; from < pairs.length; from += TURN) {
    const turn = pairs.slice(from, from + TURN);
    for (const marker of [ours, theirs]) {
      marker.seconds += await secondsFor(() => {
        marker.right += turn.filter((pair) => marker.judge(pair) === pair.isRight).length;
      });
    }
  }
  const rate = ({ seconds }: typeof ours): string => (pairs.length / seconds).toFixed(0);
  const ratio = theirs.seconds / ours.seconds;
  return [
    {
      what: `Marking ${pairs.length} formulas`,
      measured: `${rate(ours)} a second, ${ours.right} verdicts right; KAS ${rate(theirs)} a second, ${theirs.right} right: ${ratio.toFixed(1)}x`,
      target: 'at least 5x',
      holds: ratio >= 5 && ours.right === pairs.length,
    },
  ];
}

export async function startUp(): Promise<Line[]> {
  const input = JSON.stringify({
    kind: 'formula',
    reference: '4*3^n',
    variables: { n: 'natural' },
    answer: '12*3^(n-1)',
  });
  // An empty environment, since settings such as extra certificates slow Node's own start and flatter the ratio.
  const start = (...args: string[]): Promise<number> =>
    secondsFor(() => spawnSync(process.execPath, args, { input, env: {} }));
  const [bare, ours]: [number[], number[]] = [[], []];
  for (let k = 0; k < STARTS; k++) {
    bare.push(await start('-e', '0'));
    ours.push(await start('dist/cli.js', 'mark'));
  }
  const median = (times: number[]): number => 1000 * (times.toSorted((a, b) => a - b)[STARTS / 2] ?? Number.NaN);
  const ratio = median(ours) / median(bare);
  const measured = `${median(ours).toFixed(0)} ms; node -e 0 ${median(bare).toFixed(0)} ms: ${ratio.toFixed(1)}x`;
  return [{ what: 'mark on one formula', measured, target: 'at most 3x', holds: ratio <= 3 }];
}
