import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cobwebExplorer } from '../../../src/publish/browser/site/explorers/cobweb.js';
import { epidemicExplorer } from '../../../src/publish/browser/site/explorers/epidemic.js';
import type { Model } from '../../../src/publish/browser/site/explorers/model.js';
import { planarExplorer } from '../../../src/publish/browser/site/explorers/planar-system.js';
import { plotToSvg } from '../../../src/render/plots/index.js';
import { richTextToHtml } from '../../../src/render/rich-text.js';

const modelsIn = (lang: 'en' | 'pt-BR') =>
  [cobwebExplorer, planarExplorer, epidemicExplorer].flatMap((make) => make(lang));
const english = modelsIn('en');

function pictureOf(model: Model | undefined, values: Record<string, number>) {
  if (!model) throw new Error('no such model');
  return model.picture(
    (name) => values[name] ?? model.sliders.find((each) => each.name === name)?.initial ?? Number.NaN,
  );
}

// The epidemic's figures solve S + I - (nu/beta) ln S = constant; the cycles are the textbook ones.
test.each([
  ['logistic', 'Extinction', /settles at 0\.000/],
  ['logistic', 'Equilibrium', /\$0\.630\$ \| \$-0\.700\$ \| stable.*settles at 0\.630/s],
  ['logistic', '2-cycle', /every 2 steps/],
  ['logistic', '4-cycle', /every 4 steps/],
  ['logistic', '3-cycle', /every 3 steps/],
  ['logistic', 'Chaos', /no short cycle/],
  ['ricker', '2-cycle', /\$1\.000\$ \| \$-1\.300\$ \| unstable.*every 2 steps/s],
  ['ricker', '4-cycle', /every 4 steps/],
  ['ricker', 'Chaos', /no short cycle/],
  ['beverton-holt', 'Equilibrium', /settles at 2\.000/],
  ...['discrete', 'continuous'].flatMap((time): [string, string, RegExp][] => [
    [time, 'Spiral', /spiral inwards/],
    [time, 'Node', /\*\*stable\*\*\.$/],
    [time, 'Saddle', /a saddle/],
    [time, 'Centre', /borderline.*turn around/],
    [time, 'Outward spiral', /spiral outwards/],
  ]),
  ['sir', 'Fast outbreak', /6\.00.*83\.3%.*53\.5% infectious.*99\.7%/s],
  ['sir', 'Herd immunity', /no outbreak/],
])('%s: the example "%s" shows what it says', (id, example, expected) => {
  const model = english.find((each) => each.id === id);
  expect(pictureOf(model, model?.examples[example] ?? {}).findings).toMatch(expected);
});

test('an orbit that creeps to its fixed point is not called a cycle', () => {
  expect(pictureOf(english[0], { r: 3 }).findings).toMatch(/\$-1\.000\$ \| stable.*very slowly/s);
});

test.each(modelsIn('pt-BR'))('$id draws wherever its sliders are', (model) => {
  const positions = model.sliders.map(({ name, min, max, step }) => {
    const anywhere = fc
      .integer({ min: 0, max: Math.round((max - min) / step) })
      .map((k) => Number((min + k * step).toFixed(2)));
    const special = [min, max, 0, 1, 2].filter((value) => value >= min && value <= max);
    return [name, fc.oneof(anywhere, fc.constantFrom(...special))] as const;
  });
  fc.assert(
    fc.property(fc.record(Object.fromEntries(positions)), (values) => {
      const { figures, findings } = pictureOf(model, values);
      const html = figures.map(({ chart }) => plotToSvg(chart, 'pt-BR')).join('') + richTextToHtml(findings, 'pt-BR');
      expect(html).not.toMatch(/NaN|undefined|Infinity/);
    }),
    { numRuns: 25 },
  );
});
