// Finds, without marking, the students for whom an answer may be right. Marking then has the last word.
import { readKey } from '../../../answers/key.js';
import type { AnswerKey, AnswerKind } from '../../../answers/types.js';
import { UserError } from '../../../common/user-error.js';
import { compile } from '../../../math/double.js';
import type { Expr } from '../../../math/expression.js';
import { indexBy } from '../statistics.js';

/** One student's key to a part. */
export interface KeyHolder {
  /** The student's place in the class. */
  readonly student: number;
  readonly key: AnswerKey;
  /** How their own answer was read, if it was right: a copy of it reads the same. */
  readonly rightAnswer?: string | undefined;
}

const MEASURABLE_KINDS: readonly AnswerKind[] = ['number', 'sequence', 'set', 'matrix', 'formula'];
/** An answer that so many classmates' keys fit points to none of them. It also bounds the work on one answer. */
const MAX_HOLDERS = 200;
const PROBE = { natural: 3, other: 0.7 };

/** The keys of one part of one exercise, by their text and by their size. */
export class KeyIndex {
  private readonly byText: ReadonlyMap<string | undefined, readonly { readonly holder: KeyHolder }[]>;
  private readonly bySize: readonly { readonly size: number; readonly holder: KeyHolder }[];
  private readonly sizes = new Map<string | undefined, number>();

  constructor(holders: readonly KeyHolder[]) {
    const texts = holders.flatMap((holder) =>
      [...new Set([holder.key.reference, holder.rightAnswer])].map((text) => ({ text: squeezed(text), holder })),
    );
    this.byText = indexBy(texts, ({ text }) => text);
    this.bySize = holders
      .map((holder) => ({ size: this.sizeOf(holder.key), holder }))
      .filter(({ size }) => Number.isFinite(size))
      .sort((a, b) => a.size - b.size);
  }

  /** `readAs` is a wrong answer to `own`, in English notation. */
  holdersOf(own: AnswerKey, readAs: string): KeyHolder[] {
    const size = this.sizeOf({ ...own, reference: readAs });
    const margin = marginAt(size, own);
    const [from, to] = Number.isFinite(size)
      ? [this.countBelow(size - margin), this.countBelow(size + margin)]
      : [0, 0];
    const sameText = this.byText.get(squeezed(readAs)) ?? [];
    if (Math.max(to - from, sameText.length) > MAX_HOLDERS) return [];
    return [...new Set([...sameText, ...this.bySize.slice(from, to)].map(({ holder }) => holder))];
  }

  private sizeOf(key: AnswerKey): number {
    const size = this.sizes.get(key.reference) ?? measure(key);
    this.sizes.set(key.reference, size);
    return size;
  }

  private countBelow(size: number): number {
    let [low, high] = [0, this.bySize.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.bySize[middle]?.size ?? size) < size) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function squeezed(text: string | undefined): string | undefined {
  return text?.replaceAll(' ', '');
}

/** One number that does not depend on how the answer is written: its length as a vector, at a fixed point. */
function measure(key: AnswerKey): number {
  if (!MEASURABLE_KINDS.includes(key.kind)) return Number.NaN;
  const variables = key.variables ?? {};
  const point = Object.values(variables).map((domain, k) => (domain === 'natural' ? PROBE.natural : PROBE.other) + k);
  try {
    const formulas = [readKey(key).reference()].flat(2) as Expr[];
    return Math.hypot(...formulas.map((formula) => compile(formula, Object.keys(variables))(point)));
  } catch (error) {
    if (error instanceof UserError) return Number.NaN;
    throw error;
  }
}

function marginAt(size: number, { kind, tolerance = {} }: AnswerKey): number {
  const { relative = 0, absolute = 0, decimals = Infinity, significant = Infinity } = tolerance;
  const margin = Math.max(size * Math.max(relative, 10 ** (1 - significant), 1e-9), absolute, 10 ** -decimals);
  // Rounding errors add up over the terms of a list, and grow with n.
  return kind === 'number' ? margin : margin * (PROBE.natural + 1);
}
