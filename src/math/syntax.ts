// The grammar of what authors write: strict English notation, with lists, text, comparisons and named results.
// Students' notation is far looser and has a reader of its own in answers/.
import { UserError } from '../common/user-error.js';

export type BinaryOperator = '+' | '-' | '*' | '/' | '^' | '=' | 'and' | 'or';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

export type Syntax =
  | { readonly type: 'numeral' | 'name' | 'text'; readonly text: string }
  | { readonly type: 'negation' | 'not'; readonly operand: Syntax }
  | { readonly type: 'binary'; readonly operator: BinaryOperator; readonly left: Syntax; readonly right: Syntax }
  | { readonly type: 'comparison'; readonly operator: Comparison; readonly left: Syntax; readonly right: Syntax }
  | { readonly type: 'call'; readonly callee: Syntax; readonly args: readonly Syntax[] }
  | { readonly type: 'member'; readonly owner: Syntax; readonly name: string }
  | { readonly type: 'item'; readonly owner: Syntax; readonly position: Syntax }
  | { readonly type: 'list'; readonly items: readonly Syntax[] }
  | {
      readonly type: 'each';
      readonly body: Syntax;
      readonly name: string;
      readonly over: Syntax;
      readonly only?: Syntax;
    };

interface Token {
  readonly text: string;
  readonly offset: number;
  readonly followsSpace: boolean;
}

const TOKEN = /(\s*)((?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?|[A-Za-z]\w*'*|"[^"]*"|'[^']*'|[<>=!]=|\S)/g;
const KEYWORDS = new Set(['and', 'or', 'not', 'for', 'in', 'where']);
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='] as const;
const MAX_TOKENS = 2000;
const MAX_DEPTH = 100;

export function parseSyntax(source: string): Syntax {
  return new Parser(source).parseAll();
}

function binary(operator: BinaryOperator, left: Syntax, right: Syntax): Syntax {
  return { type: 'binary', operator, left, right };
}

function isName(text: string): boolean {
  return /^[A-Za-z]/.test(text) && !KEYWORDS.has(text);
}

class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = [...source.matchAll(TOKEN)].map(({ 1: space = '', 2: text = '', index }) => ({
      text,
      offset: index + space.length,
      followsSpace: space !== '',
    }));
    if (this.tokens.length > MAX_TOKENS) throw new UserError(`a formula may have at most ${MAX_TOKENS} symbols`);
  }

  parseAll(): Syntax {
    const syntax = this.equation();
    if (this.next !== '') this.fail('an operator or the end');
    return syntax;
  }

  private get next(): string {
    return this.tokens[this.position]?.text ?? '';
  }

  private take<T extends string>(...options: readonly T[]): T | undefined {
    const found = options.find((option) => option === this.next);
    if (found !== undefined) this.position++;
    return found;
  }

  private expect(text: string): void {
    if (!this.take(text)) this.fail(`"${text}"`);
  }

  private name(): string {
    const text = this.next;
    if (!isName(text)) this.fail('a name');
    this.position++;
    return text;
  }

  private fail(expected: string): never {
    const token = this.tokens[this.position];
    const found = token ? `found "${token.text}" at character ${token.offset + 1}` : 'the formula ends';
    throw new UserError(`cannot read "${this.source.trim()}": expected ${expected}, but ${found}`);
  }

  private chain(operators: readonly BinaryOperator[], operand: () => Syntax): Syntax {
    let left = operand();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      left = binary(operator, left, operand());
    }
    return left;
  }

  private equation(): Syntax {
    if (++this.depth > MAX_DEPTH) throw new UserError(`a formula may nest at most ${MAX_DEPTH} levels`);
    const syntax = this.chain(['='], () => this.chain(['or'], () => this.chain(['and'], () => this.comparison())));
    this.depth--;
    return syntax;
  }

  /** `0 < x < 1` means `0 < x and x < 1`. */
  private comparison(): Syntax {
    if (this.take('not')) return { type: 'not', operand: this.comparison() };
    let left = this.sum();
    let all: Syntax | undefined;
    for (let operator = this.take(...COMPARISONS); operator; operator = this.take(...COMPARISONS)) {
      const right = this.sum();
      const link: Syntax = { type: 'comparison', operator, left, right };
      [all, left] = [all ? binary('and', all, link) : link, right];
    }
    return all ?? left;
  }

  private sum(): Syntax {
    return this.chain(['+', '-'], () => this.product());
  }

  private product(): Syntax {
    let left = this.signed();
    for (;;) {
      const operator = this.take('*', '/');
      if (operator) left = binary(operator, left, this.signed());
      else if (isName(this.next) || /^[(\d]/.test(this.next)) left = binary('*', left, this.implicitFactor());
      else return left;
    }
  }

  /** `1 000` is more likely a grouped number than a product. */
  private implicitFactor(): Syntax {
    const followsNumeral = /^[\d.]/.test(this.tokens[this.position - 1]?.text ?? '');
    if (followsNumeral && /^\d/.test(this.next)) this.fail('an operator between two numbers');
    return this.power();
  }

  private signed(): Syntax {
    if (this.take('-')) return { type: 'negation', operand: this.signed() };
    return this.take('+') ? this.signed() : this.power();
  }

  private power(): Syntax {
    const base = this.suffixed();
    return this.take('^') ? binary('^', base, this.signed()) : base;
  }

  /** `f(x)` is a call; `f (x)`, with a space, is a product. */
  private suffixed(): Syntax {
    let owner = this.primary();
    while (this.tokens[this.position]?.followsSpace === false) {
      const isCallable = owner.type === 'name' || owner.type === 'member';
      if (isCallable && this.take('(')) owner = { type: 'call', callee: owner, args: this.items(')') };
      else if (this.take('.')) owner = { type: 'member', owner, name: this.name() };
      else if (this.take('!')) owner = { type: 'call', callee: { type: 'name', text: 'factorial' }, args: [owner] };
      else if (this.take('[')) {
        owner = { type: 'item', owner, position: this.equation() };
        this.expect(']');
      } else break;
    }
    return owner;
  }

  private primary(): Syntax {
    const text = this.next;
    if (isName(text)) return { type: 'name', text: this.name() };
    if (/^\.?\d/.test(text) && this.take(text)) return { type: 'numeral', text };
    if (/^["']./s.test(text) && this.take(text)) return { type: 'text', text: text.slice(1, -1) };
    if (this.take('[')) return this.list();
    if (!this.take('(')) this.fail('a number, a name or a bracket');
    const inner = this.equation();
    this.expect(')');
    return inner;
  }

  private items(closer: string): Syntax[] {
    if (this.take(closer)) return [];
    return this.itemsAfter(this.equation(), closer);
  }

  private itemsAfter(first: Syntax, closer: string): Syntax[] {
    const items = [first];
    while (this.take(',')) items.push(this.equation());
    this.expect(closer);
    return items;
  }

  private list(): Syntax {
    if (this.take(']')) return { type: 'list', items: [] };
    const body = this.equation();
    if (!this.take('for')) return { type: 'list', items: this.itemsAfter(body, ']') };
    const name = this.name();
    this.expect('in');
    const over = this.equation();
    const filter = this.take('where') ? { only: this.equation() } : {};
    this.expect(']');
    return { type: 'each', body, name, over, ...filter };
  }
}
