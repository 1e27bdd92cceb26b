import type { Expr } from '../../math/expression.js';
import { diagnoseNumbers, diagnosis, misfits } from '../diagnoses.js';
import { closeEnough, type Judgement } from '../judge/index.js';
import { RIGHT } from '../judge/judgement.js';
import { inOrderOfLabels } from '../reading/indexed-items.js';
import { listItems } from '../reading/list.js';
import { readNumber } from '../reading/value.js';
import type { Tolerance } from '../types.js';
import type { Kind } from './kind.js';
import { printList } from './printing.js';

type Terms = readonly Expr[];

export const sequence: Kind<Terms> = {
  read: (reading) =>
    inOrderOfLabels(listItems(reading, { count: reading.source.shape.length }), reading).map((item) =>
      readNumber(item, reading),
    ),
  judge(terms, { reference, tolerance }) {
    const key = reference();
    const wrong = misfits(terms, key, tolerance);
    if (wrong.length === 0 && terms.length === key.length) return RIGHT;
    const score = (Math.min(terms.length, key.length) - wrong.length) / Math.max(terms.length, key.length);
    return { ...(diagnoseOrder(terms, key, tolerance) ?? diagnoseNumbers(wrong, tolerance)), score };
  },
  print: (terms, lang) => printList(terms, lang, terms.length > 0 ? '' : '[', terms.length > 0 ? '' : ']'),
  map: (terms, change) => terms.map(change),
  measure: ({ length }) => ({ length }),
};

function diagnoseOrder(terms: Terms, key: Terms, tolerance: Tolerance | undefined): Judgement | undefined {
  const startsLike = (a: Terms, b: Terms): boolean =>
    Math.min(a.length, b.length) >= 2 && misfits(a, b, tolerance).length === 0;
  const isShifted = startsLike(terms.slice(1), key) || startsLike(terms, key.slice(1));
  if (terms.length === key.length && isRearranged(terms, key, tolerance)) return diagnosis('wrong-term-order');
  if (isShifted && !startsLike(terms, key)) return diagnosis('shifted-terms');
  if (terms.length === key.length) return undefined;
  return diagnosis(terms.length < key.length ? 'too-few-terms' : 'too-many-terms');
}

function isRearranged(terms: Terms, key: Terms, tolerance: Tolerance | undefined): boolean {
  const unused = [...key];
  return terms.every((term) => {
    const found = unused.findIndex((each) => closeEnough(term, each, tolerance));
    return found >= 0 && unused.splice(found, 1).length > 0;
  });
}
