// Fills an exercise's Handlebars text. The syntax tree is interpreted, never compiled, so no text can run code.
import Handlebars from 'handlebars';
import type { Language } from '../../common/language.js';
import { didYouMean } from '../../common/suggest.js';
import { messageOf, UserError } from '../../common/user-error.js';
import type { Plot } from '../../engine/plot.js';
import { evaluate } from '../language/evaluate.js';
import type { Scope } from '../language/scope.js';
import { NameError } from '../language/value.js';
import { arg } from '../library/arguments.js';
import type { RichText } from '../variant.js';
import { type HelperOutput, TEXT_HELPERS } from './helpers.js';
import { inSentence, showValue } from './print-value.js';

/** Keeps TeX's braces and backslashes apart from a placeholder's: x^{{{p}}} is x^{, {{p}} and }. */
const SPACER = '\uE000';
const MAX_CACHED_TEMPLATES = 5000;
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
    const advice = 'A formula inside {{ }} needs a helper and quotes, as in {{value "a + b"}}';
    throw new NameError(
      `a placeholder cannot be read: ${what.replace('Parse error on', 'near its')} ${near}. ${advice}`,
    );
  }
}

/** With `isTex`, the whole template is a formula. */
export function fillTemplate(template: string, scope: Scope, lang: Language, isTex = false): RichText {
  const writer = new Writer(lang, isTex);
  writer.write(parseOnce(template), scope);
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

class Writer {
  markdown = '';
  readonly plots: Plot[] = [];

  constructor(
    private readonly lang: Language,
    public isInMath: boolean,
  ) {}

  write(program: hbs.AST.Program | undefined, scope: Scope): void {
    for (const statement of program?.body ?? []) {
      if (statement.type === 'ContentStatement') this.content((statement as hbs.AST.ContentStatement).value);
      else if (statement.type === 'MustacheStatement') this.placeholder(statement as hbs.AST.MustacheStatement, scope);
      else if (statement.type === 'BlockStatement') this.block(statement as hbs.AST.BlockStatement, scope);
      else if (statement.type !== 'CommentStatement') throw new NameError('partials and decorators are not available');
    }
  }

  private content(text: string): void {
    for (const [mark] of text.matchAll(/\\.|\$\$?/gs)) if (mark.startsWith('$')) this.isInMath = !this.isInMath;
    this.markdown += text.replaceAll(SPACER, '');
  }

  private placeholder({ path, params, hash }: hbs.AST.MustacheStatement, scope: Scope): void {
    const [name, args] = [sourceOf(path), params.map(sourceOf)];
    const settings = Object.fromEntries((hash?.pairs ?? []).map(({ key, value }) => [key, sourceOf(value)]));
    try {
      this.emit(args.length === 0 && !hash ? this.lookUp(name, scope) : this.callHelper(name, args, settings, scope));
    } catch (error) {
      if (error instanceof UserError && error.place) throw error;
      throw new (error instanceof NameError ? NameError : UserError)(
        `{{${[name, ...args].join(' ')}}}: ${messageOf(error)}`,
      );
    }
  }

  private lookUp(name: string, scope: Scope): HelperOutput {
    const [head = ''] = name.split('.');
    if (!scope.bindingOf(head)) throw new NameError(`unknown name "${head}".${didYouMean(head, scope.names())}`);
    return showValue(evaluate(name, scope), this.lang);
  }

  private callHelper(
    name: string,
    args: readonly string[],
    settings: Record<string, string>,
    scope: Scope,
  ): HelperOutput {
    const helper = Object.hasOwn(TEXT_HELPERS, name) ? TEXT_HELPERS[name] : undefined;
    if (!helper) throw new NameError(`unknown helper "${name}".${didYouMean(name, Object.keys(TEXT_HELPERS))}`);
    const known = helper.settings ?? [];
    const stray = Object.keys(settings).find((setting) => !known.includes(setting));
    if (stray) throw new NameError(`unknown setting "${stray}".${didYouMean(stray, known)}`);
    return helper.render({ args, settings, scope, lang: this.lang });
  }

  private emit(output: HelperOutput): void {
    if ('tex' in output) {
      // A letter straight after \cdot would lengthen the command's name.
      const gap = this.isInMath && /\\[A-Za-z]+$/.test(this.markdown.slice(-30)) ? ' ' : '';
      this.markdown += this.isInMath ? gap + output.tex : inSentence(output);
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
