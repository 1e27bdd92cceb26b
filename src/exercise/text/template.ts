// Fills an exercise's Handlebars text. The syntax tree is interpreted, never compiled, so no text can run code.
import Handlebars from 'handlebars';
import type { Language } from '../../common/language.js';
import { didYouMean } from '../../common/suggest.js';
import { messageOf, UserError } from '../../common/user-error.js';
import type { Plot } from '../../engine/plot.js';
import { pointingAt } from '../exercise.js';
import { evaluate } from '../language/evaluate.js';
import type { Scope } from '../language/scope.js';
import { isFormula, NameError } from '../language/value.js';
import { arg } from '../library/arguments.js';
import type { RichText } from '../variant.js';
import { type HelperOutput, TEXT_HELPERS } from './helpers.js';
import { inSentence, showValue } from './print-value.js';
import { awaitsArgument } from './tex-context.js';

/** Keeps TeX's braces and backslashes apart from a placeholder's: x^{{{p}}} is x^{, {{p}} and }. */
const SPACER = '\uE000';
const MAX_CACHED_TEMPLATES = 5000;
const BRACES_ADVICE =
  'A formula inside {{ }} needs a helper and quotes, as in {{value "a + b"}}. To keep two braces of TeX, put a space between them';
/** What decides whether a character of the text is inside a formula, and what is read differently there. */
const MARKS = /\\.|\b(?:R|US)\$(?!\$)|\$\$?|%|(?<![\w^}])\{\w+\}/gs;
const LATEX_DELIMITERS: Readonly<Record<string, readonly [closer: string, dollars: string]>> = {
  '\\(': ['\\)', '$'],
  '\\[': ['\\]', '$$'],
};
const programs = new Map<string, hbs.AST.Program>();

function parseOnce(template: string): hbs.AST.Program {
  if (programs.size > MAX_CACHED_TEMPLATES) programs.clear();
  const known = programs.get(template);
  if (known) return known;
  const spaced = template
    .replace(/(?<=[{\\])\{\{(?!\{)/g, `${SPACER}{{`)
    .replace(/\{\{[^{}]*\}\}(?=\})/g, `$&${SPACER}`);
  try {
    const program = Handlebars.parse(spaced);
    programs.set(template, program);
    return program;
  } catch (error) {
    const [what = '', near = ''] = messageOf(error).replaceAll(SPACER, '').split('\n');
    const line = Number(/on line (\d+)| - (\d+):/.exec(what)?.slice(1).join(''));
    const cause = near
      ? `a placeholder cannot be read near "${near}". ${BRACES_ADVICE}`
      : what.replace(/ - [\d:]+$/, '');
    const advice = /\{\{#/.test(template) ? '. Every {{#if}} needs its {{/if}}' : '';
    throw pointingAt(template.split('\n')[line - 1]?.trim() ?? '', new NameError(cause + advice));
  }
}

/** With `isTex`, the whole template is a formula. */
export function fillTemplate(template: string, scope: Scope, lang: Language, isTex = false): RichText {
  const writer = new Writer(lang, isTex, template.split('\n'));
  writer.write(parseOnce(isTex ? template.replace(/^\s*\$(.*)\$\s*$/s, '$1') : template), scope);
  if (writer.isInMath !== isTex)
    throw new NameError('a "$" opens a formula that is never closed. A dollar sign is written \\$');
  return {
    markdown: writer.markdown
      .replace(/[ \t]*\n\s*\n[ \t]*(?=\S)/g, (gap) => `\n\n${/ {2,}$/.exec(gap)?.[0] ?? ''}`)
      .trim(),
    plots: writer.plots,
  };
}

function sourceOf(node: hbs.AST.Expression): string {
  if (node.type === 'SubExpression') throw new NameError('put a formula in quotes, not in brackets');
  return String((node as hbs.AST.PathExpression).original);
}

function startsWithPower(statement: hbs.AST.Statement | undefined): boolean {
  return statement?.type === 'ContentStatement' && /^\s*\^/.test((statement as hbs.AST.ContentStatement).value);
}

/** After an `{{else if}}`, Handlebars may drop the line end behind a closing tag that does not stand alone. */
function hasLostLineEnd(closingLine: string, next: hbs.AST.Statement | undefined): boolean {
  return (
    next !== undefined &&
    'rightStripped' in next &&
    next.rightStripped === true &&
    /\S\s*\{\{\/\w+\}\}\s*$/.test(closingLine)
  );
}

class Writer {
  markdown = '';
  readonly plots: Plot[] = [];
  /** Set inside a formula that LaTeX's \( or \[ opened. */
  private delimiter: readonly [closer: string, dollars: string] | undefined;

  constructor(
    private readonly lang: Language,
    public isInMath: boolean,
    private readonly lines: readonly string[],
  ) {}

  write(program: hbs.AST.Program | undefined, scope: Scope): void {
    const body = program?.body ?? [];
    for (const [k, statement] of body.entries()) {
      if (statement.type === 'ContentStatement') this.content((statement as hbs.AST.ContentStatement).value, scope);
      else if (statement.type === 'MustacheStatement')
        this.placeholder(statement as hbs.AST.MustacheStatement, scope, body[k + 1]);
      else if (statement.type === 'BlockStatement') {
        this.block(statement as hbs.AST.BlockStatement, scope);
        if (hasLostLineEnd(this.lines[statement.loc.end.line - 1] ?? '', body[k + 1])) this.markdown += '\n';
      } else if (statement.type !== 'CommentStatement')
        throw new NameError('partials and decorators are not available');
    }
  }

  private content(text: string, scope: Scope): void {
    const read = text.replace(MARKS, (mark) => (this.isInMath ? this.markInMath(mark) : this.markInProse(mark, scope)));
    this.markdown += read.replaceAll(SPACER, '');
  }

  private markInMath(mark: string): string {
    // TeX would take a percent sign for a comment, and drop the rest of the formula.
    if (mark === '%') return '\\%';
    const [closer, dollars = mark] = this.delimiter ?? [];
    if (mark !== closer && !/^[^\\]*\$$/.test(mark)) return mark;
    [this.isInMath, this.delimiter] = [false, undefined];
    return mark === closer ? dollars : mark;
  }

  private markInProse(mark: string, scope: Scope): string {
    if (mark.startsWith('{') && scope.bindingOf(mark.slice(1, -1)))
      throw pointingAt(mark, new NameError(`a value is printed with double braces: write {${mark}}`));
    if (/^(R|US)\$$/.test(mark)) return mark.replace('$', '\\$');
    this.delimiter = LATEX_DELIMITERS[mark];
    this.isInMath = this.delimiter !== undefined || mark.startsWith('$');
    return this.delimiter?.[1] ?? mark;
  }

  private placeholder(
    { path, params, hash, loc }: hbs.AST.MustacheStatement,
    scope: Scope,
    next: hbs.AST.Statement | undefined,
  ): void {
    const [name, args] = [sourceOf(path), params.map(sourceOf)];
    const settings = Object.fromEntries((hash?.pairs ?? []).map(({ key, value }) => [key, sourceOf(value)]));
    try {
      const isName = args.length === 0 && !hash;
      const output = isName ? this.lookUp(name, scope) : this.callHelper(name, args, settings, scope);
      // With a = -2, {{a}}^n must not read as -(2^n).
      const formula = isName ? name : /^(value|math)$/.test(name) ? args[0] : undefined;
      const isBase =
        formula !== undefined &&
        this.isInMath &&
        startsWithPower(next) &&
        !awaitsArgument(this.markdown) &&
        isFormula(evaluate(formula, scope));
      this.emit(isBase ? this.callHelper('bracketed', [formula], settings, scope) : output);
    } catch (error) {
      if (error instanceof UserError && error.place) throw error;
      const Fault = error instanceof NameError ? NameError : UserError;
      const fault = new Fault(`{{${[name, ...args].join(' ')}}}: ${messageOf(error)}`);
      throw pointingAt(this.lines[loc.start.line - 1]?.trim() ?? '', fault);
    }
  }

  private lookUp(name: string, scope: Scope): HelperOutput {
    const [head = ''] = name.split('.');
    if (!scope.bindingOf(head)) {
      const advice = /^[A-Za-z]\w*$/.test(head) ? didYouMean(head, scope.names()) : ` ${BRACES_ADVICE}`;
      throw new NameError(`unknown name "${head}".${advice}`);
    }
    return showValue(evaluate(name, scope), this.lang);
  }

  private callHelper(
    name: string,
    args: readonly string[],
    settings: Record<string, string>,
    scope: Scope,
  ): HelperOutput {
    const helper = Object.hasOwn(TEXT_HELPERS, name) ? TEXT_HELPERS[name] : undefined;
    if (!helper) {
      const advice = (!scope.bindingOf(name) && didYouMean(name, Object.keys(TEXT_HELPERS))) || ` ${BRACES_ADVICE}`;
      throw new NameError(`unknown helper "${name}".${advice}`);
    }
    const known = helper.settings ?? [];
    const stray = Object.keys(settings).find((setting) => !known.includes(setting));
    if (stray)
      throw new NameError(
        `unknown setting "${stray}".${didYouMean(stray, known) || ` It takes ${known.join(', ') || 'none'}.`}`,
      );
    return helper.render({ args, settings, scope, lang: this.lang });
  }

  private emit(output: HelperOutput): void {
    if ('tex' in output) {
      // A letter straight after \cdot would lengthen the command's name.
      const gap = this.isInMath && /\\[A-Za-z]+$/.test(this.markdown.slice(-30)) ? ' ' : '';
      if (!this.isInMath) this.markdown += inSentence(output);
      else this.markdown += awaitsArgument(this.markdown) ? `{${output.tex}}` : gap + output.tex;
      return;
    }
    if (this.isInMath) throw new NameError('this cannot stand inside a formula');
    this.markdown += `\n\n${'block' in output ? output.block : `![](plot:${this.plots.push(output.plot) - 1})`}\n\n`;
  }

  private block({ path, params, program, inverse }: hbs.AST.BlockStatement, scope: Scope): void {
    const [name, [only]] = [sourceOf(path), params];
    if (!['if', 'unless', 'each'].includes(name) || !only || params.length > 1) {
      throw new NameError('the blocks are {{#if "condition"}}, {{#unless "condition"}} and {{#each list as |item|}}');
    }
    const value = evaluate(sourceOf(only), scope);
    if (name !== 'each') {
      this.write(arg.truth.read(value) === (name === 'if') ? program : inverse, scope);
      return;
    }
    const [itemName = 'item'] = program.blockParams ?? [];
    const items = arg.list(arg.anything).read(value);
    for (const item of items) this.write(program, scope.with([[itemName, item]]));
    if (items.length === 0) this.write(inverse, scope);
  }
}
