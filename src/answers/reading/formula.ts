// The grammar of a formula as students type it. Trees are built as written: nothing is worked out here.
import type { ConstantName, Expr } from '../../math/expression.js';
import { asWritten, MINUS_ONE } from '../../math/nodes.js';
import { dividedBy, negated, reciprocal, scaled, suffixFactor } from './build.js';
import { readCall } from './calls.js';
import { Cursor } from './cursor.js';
import { readDigits } from './digits.js';
import { isBaseOrDecimal, resolveWords } from './names.js';
import type { Reading, Vocabulary } from './reading.js';
import { readName } from './symbols.js';
import { CLOSERS, is, isOpener, isTightDigits, OPENERS, startsOperand, type Tokens } from './tokens.js';

export function readFormula(tokens: Tokens, vocabulary: Vocabulary, reading: Reading): Expr {
  return new FormulaReader(resolveWords(tokens, vocabulary, reading), vocabulary, reading, 0).whole();
}

class FormulaReader extends Cursor {
  private isBetweenBars = false;

  whole(): Expr {
    const formula = this.sum();
    if (this.peek()) this.failAtNext();
    return formula;
  }

  inner(tokens: Tokens): Expr {
    if (tokens.length === 0) this.fail('incomplete');
    return this.nested(() => new FormulaReader([...tokens], this.vocabulary, this.reading, this.depth).whole());
  }

  private sum(): Expr {
    const terms = [this.product()];
    for (let sign = this.sign(true); sign; sign = this.sign(true)) {
      const term = this.product();
      terms.push(sign === '-' ? asWritten.multiply(MINUS_ONE, term) : term);
    }
    return asWritten.add(...terms);
  }

  private sign(isInfix = false): string | undefined {
    const sign = this.take('+', '-', '+-', '±', '∓');
    if (!sign || is(sign, '+', '-')) return sign?.text;
    if (sign.text === '+-' && isInfix && !this.peek()?.followsSpace) return '-';
    return this.fail('several-answers', sign.at);
  }

  private signed(read: () => Expr): Expr {
    let isNegative = false;
    for (let sign = this.sign(); sign; sign = this.sign()) isNegative = isNegative !== (sign === '-');
    return isNegative ? negated(read()) : read();
  }

  private product(): Expr {
    let factors = [this.signed(() => this.power())];
    for (;;) {
      if (this.isBrokenDecimal()) this.fail('bad-number');
      if (this.take('*', '.')) factors.push(this.signed(() => this.power()));
      else if (this.take('/'))
        factors = dividedBy(
          factors,
          this.signed(() => this.divisor()),
        );
      else if (this.startsFactor()) factors.push(this.adjacentFactor(factors));
      else if (!this.takeSuffix(factors)) return asWritten.multiply(...factors);
    }
  }

  /** In `1234. 5` the point is a decimal mark with a stray space, more likely than a times sign. */
  private isBrokenDecimal(): boolean {
    // Nobody multiplies by zero in `0.(3)`: it is a recurring decimal.
    if (is(this.peek(), '.') && is(this.peek(-1), '0') && is(this.peek(1), '(') && this.position === 1) return true;
    const isBetweenDigits = this.peek(-1)?.type === 'digits' && this.peek(1)?.type === 'digits';
    return (
      is(this.peek(), '.') &&
      !this.peek()?.followsSpace &&
      isBetweenDigits &&
      !isBaseOrDecimal(this.tokens, this.position + 1)
    );
  }

  /** 1/2n is n/2, but may have been meant as 1/(2n). */
  private divisor(): Expr {
    const at = this.at;
    const divisor = this.power();
    const isInDoubt = this.startsFactor()
      ? this.peek()?.type !== 'function' || !this.peek()?.followsSpace
      : is(this.peek(), '%');
    if (!isInDoubt || !this.reading.takesSecond('brackets', at)) return divisor;
    return this.continueRun([divisor], true);
  }

  run(): Expr {
    return this.signed(() => this.continueRun([this.power()]));
  }

  private continueRun(factors: Expr[], takesFunctions = false): Expr {
    for (;;) {
      if (this.startsFactor() && (takesFunctions || this.peek()?.type !== 'function'))
        factors.push(this.adjacentFactor(factors));
      else if (!this.takeSuffix(factors)) return asWritten.multiply(...factors);
    }
  }

  private startsFactor(): boolean {
    const next = this.peek();
    return (startsOperand(next) && next?.type !== 'word') || (is(next, '|') && !this.isBetweenBars);
  }

  private adjacentFactor(factors: readonly Expr[]): Expr {
    const previous = this.peek(-1);
    if (
      this.peek()?.type === 'digits' &&
      (previous?.type === 'digits' || previous?.type === 'word' || is(previous, '%', '°'))
    ) {
      // `c1 2^n` and `n^2 3^n` are products; `2 3` and `1 1/2` are not.
      const last = factors.at(-1);
      const endsInScript = last?.type === 'symbol' || last?.type === 'term' || is(this.peek(-2), '^');
      if (!endsInScript) this.fail('missing-operator');
    }
    return this.power();
  }

  /** A percent sign, a degree sign or a word such as "million" scales all the factors before it. */
  private takeSuffix(factors: Expr[]): boolean {
    const factor = suffixFactor(this.peek());
    if (!factor) return false;
    if (is(this.peek(-1), '%', '°')) this.failAtNext();
    this.advance();
    factors.splice(0, factors.length, ...scaled(factors, factor));
    return true;
  }

  power(): Expr {
    const primary = this.primary();
    const base = this.take('!') ? asWritten.call('factorial', primary) : primary;
    return this.take('^') ? asWritten.power(base, this.exponent()) : base;
  }

  private exponent(): Expr {
    if (isOpener(this.peek())) {
      const group = this.primary();
      return this.take('^')
        ? asWritten.power(
            group,
            this.nested(() => this.exponent()),
          )
        : group;
    }
    return this.nested(() => {
      const at = this.at;
      const isNumeral = this.peek(is(this.peek(), '-', '+') ? 1 : 0)?.type === 'digits';
      const exponent = this.signed(() => this.power());
      const isWider = this.mayContinueExponent(isNumeral) && this.reading.takesSecond('brackets', at);
      return isWider ? this.widerExponent(exponent) : exponent;
    });
  }

  /** e^-0.5t, 2^n/2 and 2^n+1 all look the same as a longer exponent that has lost its brackets. */
  private mayContinueExponent(isNumeral: boolean): boolean {
    const [next, after] = [this.peek(), this.peek(1)];
    if (!next || next.type === 'function') return false;
    if (this.startsFactor()) return isNumeral || (!next.followsSpace && next.type !== 'digits' && !is(next, '('));
    if (next.followsSpace || after?.followsSpace || is(this.peek(2), '^')) return false;
    if (is(next, '*')) return isNumeral && after?.type === 'name';
    if (is(next, '/')) return after?.type === 'digits';
    return !isNumeral && is(next, '+', '-') && /^\d$/.test(after?.text ?? '') && !is(this.peek(2), '*', ',');
  }

  private widerExponent(start: Expr): Expr {
    const sign = this.take('+', '-');
    if (sign) return asWritten.add(start, sign.text === '-' ? negated(this.primary()) : this.primary());
    const run = this.continueRun(this.take('*') ? [start, this.power()] : [start]);
    const isDivided = is(this.peek(), '/') && isTightDigits(this.peek(1)) && this.take('/');
    return isDivided ? asWritten.multiply(run, reciprocal(this.primary())) : run;
  }

  primary(): Expr {
    const token = this.peek();
    if (token?.type === 'digits') return readDigits(this);
    if (token?.type === 'name') return readName(this);
    if (token?.type === 'function') return readCall(this);
    if (token?.type === 'constant') return { type: 'constant', name: this.advance().text as ConstantName };
    if (token?.type === 'word') this.fail('unclear-word');
    return isOpener(token) || is(token, '|') ? this.group() : this.failAtNext();
  }

  private group(): Expr {
    const opener = this.advance();
    const wasBetweenBars = this.isBetweenBars;
    this.isBetweenBars = opener.text === '|';
    const content = this.nested(() => this.sum());
    this.isBetweenBars = wasBetweenBars;
    if (!this.peek()) this.fail('unbalanced-bracket', opener.at);
    if (!this.take(CLOSERS[OPENERS.indexOf(opener.text)] ?? '|')) this.failAtNext();
    const name = ({ '|': 'abs', '⌊': 'floor', '⌈': 'ceil' } as const)[opener.text];
    return name ? asWritten.call(name, content) : content;
  }
}
