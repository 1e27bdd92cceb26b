// Conditions at any indices become the first terms of the sequence, by exact elimination.
import { UserError } from '../../common/user-error.js';
import { negate } from '../../math/algebra.js';
import { dependsOn, type Expr, isConstant, symbolsOf } from '../../math/expression.js';
import { integer, symbol, termsOf } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, substitute } from '../../math/rewrite.js';
import { range, reciprocal, times, total } from './arithmetic.js';
import { type LinearForm, orderOfForm } from './linear-form.js';
import { type Condition, isZero, replaceTerms, splitLinear, wholeNumber } from './relation.js';

/** Exact terms grow long, so no more than these are found one after another. */
export const MAX_ITERATED = 400;

/** The terms of a linear recurrence from `start` on, each worked out once. */
export function linearTerms(form: LinearForm, start: number, initial: readonly Expr[]): (index: number) => Expr {
  const order = orderOfForm(form);
  const terms = [...initial];
  const next = (): Expr => {
    const position = terms.length - order;
    const at = (expr: Expr): Expr => substitute(expr, { [form.variable]: integer(start + position) });
    const [leading = form.forcing, ...lower] = form.coefficients.map(at).reverse();
    if (isZero(leading))
      throw new UserError(
        `the recurrence does not determine ${form.name}(${start + terms.length}): its coefficient is 0`,
      );
    const known = lower.map((each, k) => times(negate(each), terms[terms.length - 1 - k] ?? each));
    return times(total([expand(at(form.forcing)), ...known]), reciprocal(leading));
  };
  return (index) => {
    while (terms.length <= index - start) terms.push(next());
    const found = terms[index - start];
    if (!found) throw new UserError(`the sequence ${form.name} starts at index ${start}`);
    return found;
  };
}

/** Names for constants that clash with none of the user's: C for one, and C1, C2... for more. */
export function constantNames(stem: string, count: number, taken: readonly string[]): string[] {
  const names = count === 1 ? [stem] : range(1, count).map((k) => `${stem}${k}`);
  // Beside a sequence C, the constant C1 would print just as its term of index 1 does.
  if (![stem, ...names].some((name) => taken.includes(name))) return names;
  const lower = stem.toLowerCase();
  return constantNames(lower === stem ? `${stem}${stem}` : lower, count, taken);
}

export function namesInUse({ name, variable }: LinearForm, conditions: readonly Condition[]): string[] {
  return [name, variable, ...conditions.flatMap(({ difference }) => symbolsOf(difference))];
}

/** As many terms from `start` on as the order. Those that the conditions leave open are free constants K. */
export function initialTerms(form: LinearForm, conditions: readonly Condition[], start: number): Expr[] {
  const taken = namesInUse(form, conditions);
  const unknowns = constantNames('K', orderOfForm(form), taken);
  let initial = unknowns.map(symbol);
  for (const condition of conditions) {
    if (Math.max(...condition.indices) > start + MAX_ITERATED)
      throw new UserError(`the conditions may lie at most ${MAX_ITERATED} terms apart`);
    const termAt = linearTerms(form, start, initial);
    const residue = expand(replaceTerms(condition.difference, (index) => termAt(wholeNumber(index) ?? start)));
    const solved = solveForOne(residue, unknowns, condition);
    initial = initial.map((each) => expand(substitute(each, solved)));
  }
  const free = unknowns.filter((name) => initial.some((each) => dependsOn(each, name)));
  const names = constantNames('K', free.length, taken);
  const renamed = Object.fromEntries(free.map((name, k) => [name, symbol(names[k] ?? name)]));
  return initial.map((each) => substitute(each, renamed));
}

function solveForOne(residue: Expr, unknowns: readonly string[], { equation }: Condition): Record<string, Expr> {
  let rest = residue;
  for (const name of unknowns.toReversed()) {
    const split = splitLinear(rest, symbol(name));
    if (!split || !isConstant(split[0])) throw new UserError(`the condition ${toText(equation)} is not linear`);
    const coefficient = total(termsOf(split[0]));
    rest = split[1];
    if (!isZero(coefficient)) return { [name]: times(negate(rest), reciprocal(coefficient)) };
  }
  if (isZero(total(termsOf(rest)))) return {};
  throw new UserError(`no solution meets every condition: ${toText(equation)} contradicts the rest of the problem`);
}
