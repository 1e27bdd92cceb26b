import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import {
  analyseFamily,
  analyseMap,
  bifurcationChart,
  cobwebsChart,
  compileRule,
  cyclesOf,
  type FamilyAnalysis,
  fixedPoint,
  graphChart,
  landingOf,
  type MapAnalysis,
  mapRule,
  orbitOf,
  piecewiseRule,
  type Range,
} from '../../engine/maps/index.js';
import { compile, toDouble } from '../../math/double.js';
import { symbol } from '../../math/nodes.js';
import { substitute } from '../../math/rewrite.js';
import { type Argument, arg } from './arguments.js';
import { intervalArgument } from './calculus.js';
import { define, type LibraryFunction } from './define.js';

const MAX_COBWEB_STEPS = 500;

const aMap = arg.result<MapAnalysis>('a map, such as map(2 x (1 - x), x)', 'rule');
const aFamily = arg.result<FamilyAnalysis>('a family of maps, from mapFamily', 'branches');
const aWindow: Argument<Range> = {
  read(value) {
    const { from, to } = intervalArgument.read(value);
    const range = [toDouble(from), toDouble(to)] as const;
    if (range[0] < range[1] && range.every(Number.isFinite)) return range;
    throw new UserError('expected a bounded interval, with its smaller end first');
  },
};

export const MAP_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'map',
    parameters: { formula: arg.formula, variable: arg.name, domain: arg.optional(intervalArgument) },
    summary:
      'The map x(n+1) = f(x(n)). Fields: `fixedPoints` (the real ones, in increasing order), `attracting`, `points` (each as `fixedPoint` gives it) and `isComplete` (false after a numerical search). It has steps, and its plot is the graph with the diagonal.',
    example: ['map(5 - 6/x, x).fixedPoints', '[2, 3]'],
    run: ({ formula, variable, domain }) => analyseMap(mapRule(formula, variable, domain)),
  }),
  define({
    name: 'piecewiseMap',
    parameters: {
      formulas: arg.list(arg.formula),
      breaks: arg.list(arg.number),
      variable: arg.name,
      domain: arg.optional(intervalArgument),
    },
    summary: 'As `map`, with each formula holding up to and including its break, and the last beyond them.',
    example: ['piecewiseMap([2 x, 2 - 2 x], [1/2], x).fixedPoints', '[0, 2/3]'],
    run: ({ formulas, breaks, variable, domain }) => analyseMap(piecewiseRule(formulas, breaks, variable, domain)),
  }),
  define({
    name: 'fixedPoint',
    parameters: { map: aMap, value: arg.number },
    summary:
      'One fixed point, with steps. Fields: `value`, `multiplier`, `secondDerivative`, `thirdDerivative`, `stability` ("stable", "unstable", "neutral" or "undecided"), `attractsFrom` ("left", "right", "both" or "neither") and `approach` ("monotone" or "oscillating"). At a multiplier of 1 or -1, `criterion` has the `order` and the `value` of the first higher derivative of f, or of f(f(x)), that is not zero.',
    example: ['fixedPoint(map(x/(1 + x), x), 0).criterion.value', '-2'],
    run: ({ map, value }) => fixedPoint(map.rule, value),
  }),
  define({
    name: 'mapOrbit',
    parameters: { map: aMap, start: arg.number, count: arg.whole },
    summary:
      'An orbit, with steps and its time series as a plot. Fields: `start`, `terms` (from x(1) on, exact while they stay short) and `cobweb`, a plot.',
    example: ['mapOrbit(map(x^2, x), 2, 3).terms', '[4, 16, 256]'],
    run: ({ map, start, count }) => orbitOf(map.rule, start, count),
  }),
  define({
    name: 'landing',
    parameters: { map: aMap, start: arg.number },
    summary:
      'For an eventually fixed start: the fixed point reached, `value`, and the `count` of steps to it. It has steps.',
    example: ['landing(map(x^2 - 2, x), 0).count', '2'],
    run: ({ map, start }) => {
      const landing = landingOf(map.rule, start);
      if (!landing) throw new UserError('the orbit was not found to land exactly on a fixed point');
      return landing;
    },
  }),
  define({
    name: 'cycles',
    parameters: { map: aMap, period: arg.whole },
    summary:
      'The list of real cycles of a least period from 2 to 5. Each has steps and the fields `points` (in the order of the orbit, from the smallest), `multiplier` and `stability`.',
    example: ['cycles(map(x^2 - 1, x), 2)[1].points', '[-1, 0]'],
    run: ({ map, period }) => cyclesOf(map.rule, period),
  }),
  define({
    name: 'mapFamily',
    parameters: {
      formula: arg.formula,
      variable: arg.name,
      parameter: arg.name,
      range: intervalArgument,
      shownAs: arg.optional(arg.text),
    },
    summary:
      'A map as a parameter runs over a range, with steps. `branches` lists its fixed points, the constant ones first; each, like `twoCycle`, has steps and the fields `points` and `multiplier` (formulas in the parameter) and `stableRange`. Each of `bifurcations` has `at`, `point` and `kind` ("flip", "fold", "transcritical", "pitchfork" or "degenerate"). Where the name of the parameter already has a value, use another letter and give that name in quotes as `shownAs`.',
    example: ['mapFamily(r x (1 - x), x, r, interval(0, 4)).branches[2].stableRange[1].to', '3'],
    run: ({ formula, variable, parameter, range, shownAs = parameter }) => {
      if (shownAs === variable) throw new UserError('the parameter and the variable need different names');
      const renamed = substitute(formula, { [parameter]: symbol(shownAs) });
      return analyseFamily({ formula: renamed, variable, parameter: shownAs }, range);
    },
  }),
  define({
    name: 'mapGraph',
    parameters: { map: aMap, window: aWindow },
    summary:
      'The graph of a map and the diagonal, on a grid for the student to draw on, for `{{plot}}`. Field: `window`.',
    example: ['mapGraph(map(x^2, x), interval(0, 2)).window', '[0, 2]'],
    run: ({ map: { rule }, window }) => ({
      window,
      plot: (lang: Language) => graphChart(compileRule(rule), { range: window, variable: rule.variable }, lang),
    }),
  }),
  define({
    name: 'cobweb',
    parameters: { map: aMap, window: aWindow, count: arg.whole, starts: arg.rest(arg.double) },
    summary: 'The cobweb (Lamerey) diagram of `count` steps from each start, for `{{plot}}`. Field: `window`.',
    example: ['cobweb(map(x^2, x), interval(0, 2), 5, 0.9, 1.1).window', '[0, 2]'],
    run: ({ map: { rule, fixedPoints }, window, count, starts }) => {
      if (count < 1 || count > MAX_COBWEB_STEPS || starts.length === 0)
        throw new UserError(`a cobweb needs a start, and from 1 to ${MAX_COBWEB_STEPS} steps`);
      const marked = fixedPoints.map(toDouble).filter((x) => x >= window[0] && x <= window[1]);
      const options = { range: window, variable: rule.variable, marked };
      return { window, plot: (lang: Language) => cobwebsChart(compileRule(rule), { starts, count }, options, lang) };
    },
  }),
  define({
    name: 'bifurcationDiagram',
    parameters: { family: aFamily, window: aWindow, start: arg.double, marked: arg.optional(arg.double) },
    summary:
      'Where the orbit of `start` ends up for each value of the parameter in the window, for `{{plot}}`. A vertical line shows the value `marked`. Field: `window`.',
    example: ['bifurcationDiagram(mapFamily(r x (1 - x), x, r, interval(0, 4)), interval(2, 4), 0.3).window', '[2, 4]'],
    run: ({ family: { formula, variable, parameter }, window, start, marked }) => {
      const f = compile(formula, [variable, parameter]);
      const options = { range: window, start, marked, variable, parameter };
      return { window, plot: (lang: Language) => bifurcationChart((x, r) => f([x, r]), options, lang) };
    },
  }),
];
