import type { Expr, Interval } from '../../math/expression.js';
import { diagnoseNumbers, diagnosis, misfits } from '../diagnoses.js';
import { complement } from '../interval-sets.js';
import { RIGHT } from '../judge/judgement.js';
import { readIntervals } from '../reading/intervals.js';
import type { Kind } from './kind.js';
import { printList } from './printing.js';

type Pieces = readonly Interval[];

/** For the right ends, when only their being open or closed is wrong. */
const RIGHT_ENDS_SCORE = 0.5;

export const interval: Kind<Pieces> = {
  read: readIntervals,
  judge(pieces, { reference, tolerance }) {
    const key = reference();
    const hasEndsOfKey = (other: Pieces): boolean =>
      other.length === key.length && misfits(endsOf(other), endsOf(key), tolerance).length === 0;
    if (hasEndsOfKey(pieces)) {
      const isSame = pieces.every((piece, k) => bracketsOf(piece).join() === bracketsOf(key[k] ?? piece).join());
      return isSame ? RIGHT : { ...diagnosis('open-or-closed'), score: RIGHT_ENDS_SCORE };
    }
    if (key.length > 0 && pieces.length > 0 && hasEndsOfKey(complement(pieces))) return diagnosis('opposite-interval');
    const wrong = pieces.length === key.length ? misfits(endsOf(pieces), endsOf(key), tolerance) : [];
    return diagnoseNumbers(wrong, tolerance) ?? (wrong.length === 1 ? diagnosis('wrong-end') : { score: 0 });
  },
  print(pieces, lang) {
    if (pieces.length === 0) return { text: '{}', tex: '\\varnothing' };
    const printed = pieces.map((piece) => printList([piece.from, piece.to], lang, ...bracketsOf(piece)));
    return { text: printed.map(({ text }) => text).join(' U '), tex: printed.map(({ tex }) => tex).join(' \\cup ') };
  },
  map: (pieces, change) => pieces.map((piece) => ({ ...piece, from: change(piece.from), to: change(piece.to) })),
  spoil: (pieces) => complement(pieces),
};

function endsOf(pieces: Pieces): Expr[] {
  return pieces.flatMap(({ from, to }) => [from, to]);
}

function bracketsOf({ includesFrom, includesTo }: Interval): [string, string] {
  return [includesFrom ? '[' : '(', includesTo ? ']' : ')'];
}
