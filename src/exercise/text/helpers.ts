import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import type { Explained, Plottable } from '../../engine/explanation.js';
import type { Plot } from '../../engine/plot.js';
import { multiply } from '../../math/algebra.js';
import { formatFixed } from '../../math/format-number.js';
import { rationalValue } from '../../math/measure.js';
import { asWritten, integer, ZERO } from '../../math/nodes.js';
import { toTex } from '../../math/print.js';
import { evaluate } from '../language/evaluate.js';
import type { Scope } from '../language/scope.js';
import type { Value } from '../language/value.js';
import { arg } from '../library/arguments.js';
import { inDecimals, inSentence, type Shown, separatorIn, showValue, USUAL_DIGITS } from './print-value.js';

/** One use of a helper. Each argument is the text of a formula, unless the helper takes it for words. */
export interface HelperCall {
  readonly args: readonly string[];
  readonly settings: Readonly<Record<string, string>>;
  readonly scope: Scope;
  readonly lang: Language;
}

/** Something inline, a block of Markdown, or a picture. */
export type HelperOutput = Shown | { readonly block: string } | { readonly plot: Plot };

export interface TextHelper {
  readonly summary: string;
  /** A use, and the Markdown that it gives in English where that is short. It runs as a test. */
  readonly example: readonly [use: string, markdown?: string];
  readonly settings?: readonly string[];
  render(call: HelperCall): HelperOutput;
}

function argument({ args, scope }: HelperCall, position = 0): Value {
  const source = args[position];
  if (source === undefined) throw new UserError(`argument ${position + 1} is missing`);
  return evaluate(source, scope);
}

function digitsOf({ settings, scope }: HelperCall): number {
  const digits = settings.digits === undefined ? USUAL_DIGITS : arg.whole.read(evaluate(settings.digits, scope));
  if (digits < 1 || digits > 40) throw new UserError('digits runs from 1 to 40');
  return digits;
}

function show(value: Value, call: HelperCall): Shown {
  return showValue(value, call.lang, digitsOf(call));
}

function fixed(value: Value, places: number, lang: Language): Required<Shown> {
  if (places < 0 || places > 40) throw new UserError('the decimal places run from 0 to 40');
  const number = rationalValue(arg.number.read(value));
  return { tex: formatFixed(number, places, 'tex', lang), prose: formatFixed(number, places, 'prose', lang) };
}

function enclosed(call: HelperCall, opening: string, closing: string): Shown {
  const items = arg
    .list(arg.anything)
    .read(argument(call))
    .map((item) => show(item, call).tex);
  return { tex: `\\left${opening}${items.join(`${separatorIn(call.lang)}\\; `)}\\right${closing}` };
}

function table(call: HelperCall): HelperOutput {
  if (call.args.length === 0 || call.args.length % 2 === 1)
    throw new UserError('give a heading and a list for each column');
  const columns = call.args.flatMap((heading, k) => {
    if (k % 2 === 1) return [];
    const items = arg.list(arg.anything).read(argument(call, k + 1));
    return [[heading, ...items.map((item) => inSentence(show(call.settings.digits ? inDecimals(item) : item, call)))]];
  });
  const height = Math.max(...columns.map(({ length }) => length));
  const cells = (k: number): string[] => columns.map((column) => column[k] ?? '');
  const down = Array.from({ length: height }, (_, k) => cells(k));
  const [head = [], ...body] =
    call.settings.across === 'true' ? columns.map((_, j) => down.map((row) => row[j] ?? '')) : down;
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell) => cell.replaceAll('|', '\\vert ')).join(' | ')} |`;
  return { block: [line(head), line(head.map(() => '--:')), ...body.map(line)].join('\n') };
}

function plot(call: HelperCall): HelperOutput {
  const drawn = arg.result<Plottable>('something that can be plotted', 'plot').read(argument(call)).plot(call.lang);
  const { x, y, description = drawn.description } = call.settings;
  if (drawn.type !== 'chart') return { plot: { ...drawn, description } };
  return {
    plot: {
      ...drawn,
      description,
      x: { ...drawn.x, label: x ?? drawn.x.label },
      y: { ...drawn.y, label: y ?? drawn.y.label },
    },
  };
}

export const TEXT_HELPERS: Readonly<Record<string, TextHelper>> = {
  value: {
    summary: 'The value of any formula, as `{{name}}` prints a name. `digits` sets how far approximations are rounded.',
    example: ['{{value "3 * 0.5"}}', '1.5'],
    settings: ['digits'],
    render: (call) => show(argument(call), call),
  },
  math: {
    summary: 'A formula or an equation with the values put in and tidied, always set as mathematics.',
    example: ['{{math "y(n+1) = 1 y(n) + -3"}}', '$y_{n + 1} = y_{n} - 3$'],
    settings: ['digits'],
    render: (call) => ({ tex: show(argument(call), call).tex }),
  },
  filled: {
    summary: 'A formula with the values put in but nothing worked out, to show a calculation.',
    example: ['{{filled "100 * (1 + 0.5)^2"}}', '$100 (1 + 0.5)^{2}$'],
    settings: ['digits'],
    render: (call) => ({ tex: show(evaluate(call.args[0] ?? '', call.scope, asWritten), call).tex }),
  },
  approx: {
    summary: 'A value with its constants as decimals, to 6 significant digits or to `digits`.',
    example: ['{{approx "sqrt(2)" digits=3}}', '1.41'],
    settings: ['digits'],
    render: (call) => show(inDecimals(argument(call)), call),
  },
  fixed: {
    summary: 'A number to so many decimal places.',
    example: ['{{fixed "2/3" 2}}', '0.67'],
    render: (call) => fixed(argument(call), arg.whole.read(argument(call, 1)), call.lang),
  },
  percent: {
    summary: 'A share as a percentage.',
    example: ['{{percent "1/8"}}', '12.5%'],
    settings: ['digits'],
    render(call) {
      const { tex, prose } = show(inDecimals(multiply(integer(100), arg.number.read(argument(call)))), call);
      return { tex: `${tex}\\%`, prose: prose && `${prose}%` };
    },
  },
  money: {
    summary: 'An amount in dollars in English and in reais in Portuguese, with cents unless it is whole.',
    example: ['{{money "12000.5"}}', '\\$12,000.50'],
    render(call) {
      const amount = arg.number.read(argument(call));
      const { tex, prose } = fixed(amount, rationalValue(amount).d === 1n ? 0 : 2, call.lang);
      const sign = call.lang === 'en' ? '\\$' : 'R\\$\u00a0';
      return { tex: `\\text{${sign}}${tex}`, prose: sign + prose };
    },
  },
  signed: {
    summary: 'A term with its sign, to follow another term in TeX.',
    example: ['$x {{signed "-3"}}$', '$x - 3$'],
    settings: ['digits'],
    render: (call) => ({
      tex: toTex(asWritten.add(ZERO, arg.formula.read(argument(call))), call.lang, digitsOf(call)).slice(2),
    }),
  },
  bracketed: {
    summary: 'A value in brackets if it needs them as the base of a power.',
    example: ['$3 {{bracketed "-2"}}^n$', '$3 (-2)^n$'],
    settings: ['digits'],
    render: (call) => ({
      tex: toTex(asWritten.power(arg.formula.read(argument(call)), ZERO), call.lang, digitsOf(call)).replace(
        /\^\{0\}$/,
        '',
      ),
    }),
  },
  set: {
    summary: 'A list in braces.',
    example: ['{{set "[2, 3]"}}', '$\\left\\{2,\\; 3\\right\\}$'],
    settings: ['digits'],
    render: (call) => enclosed(call, '\\{', '\\}'),
  },
  tuple: {
    summary: 'A list in round brackets, as a point.',
    example: ['{{tuple "[2, 3]"}}', '$\\left(2,\\; 3\\right)$'],
    settings: ['digits'],
    render: (call) => enclosed(call, '(', ')'),
  },
  table: {
    summary:
      'A table from a heading and a list for each column. `across=true` lays it on its side; `digits` rounds it.',
    example: ['{{table "$n$" "range(0, 3)" "$2^n$" "2^range(0, 3)" across=true}}'],
    settings: ['digits', 'across'],
    render: table,
  },
  steps: {
    summary: "The steps by which the engine reached a result, in the text's language.",
    example: ['{{steps "recurrence(y(n+1) = 2 y(n), y(0) = 3)"}}'],
    render(call) {
      const steps = arg.result<Explained>('a result that has steps', 'steps').read(argument(call)).steps(call.lang);
      const lead = (title: string): string => `**${title.replace(/[.:]?$/, '.')}**`;
      // A table or a list must start its own paragraph.
      return {
        block: steps
          .map(({ title, body }) => lead(title) + (/^(\||- |\d+\. )/.test(body) ? '\n\n' : ' ') + body)
          .join('\n\n'),
      };
    },
  },
  plot: {
    summary: 'The picture of a result. `x` and `y` relabel its axes, and `description` words it for a screen reader.',
    example: ['{{plot "curve(x^2, 0, 3)" x="side" y="area"}}', '![](plot:0)'],
    settings: ['x', 'y', 'description'],
    render: plot,
  },
};
