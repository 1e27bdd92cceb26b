import type { Expr } from '../../math/expression.js';
import type { Reading, Vocabulary } from './reading.js';
import { is, isCloser, MAX_DEPTH, type Token } from './tokens.js';
import { type InvalidCode, Unreadable } from './unreadable.js';

/** A place in a run of tokens, with the steps of the grammar that names and functions call back into. */
export abstract class Cursor {
  position = 0;

  constructor(
    readonly tokens: Token[],
    readonly vocabulary: Vocabulary,
    readonly reading: Reading,
    protected depth: number,
  ) {}

  /** One number, name, call or bracket. */
  abstract primary(): Expr;
  /** A primary with its factorial and its exponent. */
  abstract power(): Expr;
  /** Factors side by side, as in the argument of `sin 2x`. */
  abstract run(): Expr;
  /** Reads other tokens as a whole formula, one level further in. */
  abstract inner(tokens: readonly Token[]): Expr;

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  /** The offset of the next token, or of the last one at the end. */
  get at(): number {
    return (this.peek() ?? this.tokens.at(-1))?.at ?? 0;
  }

  take(...texts: readonly string[]): Token | undefined {
    const token = this.peek();
    return token && texts.includes(token.text) ? this.advance() : undefined;
  }

  advance(): Token {
    const token = this.peek() ?? this.fail('incomplete');
    this.position++;
    return token;
  }

  /** Takes the first characters of the next token, and leaves the others as a token. */
  takeCharacters(count: number): string {
    const token = this.advance();
    const rest = token.text.slice(count);
    if (rest) this.tokens[--this.position] = { ...token, text: rest, at: token.at + count, followsSpace: false };
    return token.text.slice(0, count);
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) this.fail('too-deep');
    const result = read();
    this.depth--;
    return result;
  }

  fail(code: InvalidCode, at = this.at): never {
    throw new Unreadable(code, at);
  }

  failAtNext(): never {
    const token = this.peek();
    if (!token) this.fail('incomplete');
    if (isCloser(token)) this.fail('unbalanced-bracket');
    this.fail(is(token, ',', ';', '±', '∓', '+-') ? 'several-answers' : 'unexpected-symbol');
  }
}
