import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { afterAll, describe, expect, it } from 'vitest';
import type { Arrow, Chart, Diagram, Point, Series } from '../../src/engine/plot.js';
import { launchBrowser } from '../../src/render/index.js';
import { plotToSvg } from '../../src/render/plots/index.js';
import { pageShell } from '../../src/render/print/page.js';

const STYLES = ['line', 'guide', 'points', 'linked-points', 'path', 'cloud', 'bars'] as const;

function chart(series: Series[], rest: Partial<Chart> = {}): Chart {
  return { type: 'chart', description: 'a < b & "c"', x: { label: 'n' }, y: { label: 'x_{n+1}' }, series, ...rest };
}

function texts(svg: string) {
  return [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, inner = '']) => inner.replace(/<[^>]*>/g, ''));
}

function count(length: number) {
  return Array.from({ length }, (_, index) => index);
}

describe('charts', () => {
  it('writes numbers and the title in the language', () => {
    const axes = chart([], { x: { label: 'r', range: [-1, 1] }, y: { label: 'N', range: [0, 50_000] } });
    expect(texts(plotToSvg(axes, 'pt-BR'))).toEqual(expect.arrayContaining(['−1,0', '0,5', '50.000']));
    expect(texts(plotToSvg(axes, 'en'))).toEqual(expect.arrayContaining(['−1.0', '0.5', '50,000']));
    expect(plotToSvg(axes, 'pt-BR')).toContain('<title>Gráfico</title><desc>a &lt; b &amp; &quot;c&quot;</desc>');
  });

  it('puts a value at its height on a log scale', () => {
    const y = { label: 'N', scale: 'log', range: [1, 10_000] } as const;
    const svg = plotToSvg(
      chart([{ style: 'points', points: [[5, 100]] }], { x: { label: 'n', range: [0, 10] }, y }),
      'en',
    );
    // The middle of a frame of 370 by 190.
    expect(svg).toContain('d="M185 95m');
    expect(texts(svg)).toEqual(expect.arrayContaining(['1', '10', '100', '1000', '10,000']));
  });

  it('breaks a line at a gap and cuts it at the frame', () => {
    const points = [0, 1, Number.NaN, 1, 3].map((y, x): Point => [x, y]);
    const range = { x: { label: 'n', range: [0, 4] }, y: { label: 'y', range: [0, 2] } } as const;
    expect(plotToSvg(chart([{ style: 'line', points }], range), 'en')).toContain(
      'd="M0 190 92.5 95M277.5 95 324 -0.5"',
    );
  });

  it('tells series apart without colour', () => {
    const lines = count(4).map(
      (k): Series => ({ style: 'line', label: `run ${k}`, points: count(3).map((x) => [x, k]) }),
    );
    const svg = plotToSvg(chart(lines), 'en');
    expect(new Set(svg.match(/stroke-dasharray="[^"]*"/g)).size).toBe(3);
    expect(new Set(svg.match(/(?<=(?:fill|stroke)=")[^"]*/g))).toEqual(new Set(['currentColor', 'none']));
    expect(texts(svg)).toContain('run 3');
  });

  it('names a lone series once, and shares a long legend evenly between its rows', () => {
    const named = (label: string): Series => ({ style: 'line', label, points: count(3).map((x) => [x, x]) });
    const lone = (label: string) => texts(plotToSvg(chart([named(label)], { y: { label: 'P' } }), 'en'));
    expect(lone('P').filter((text) => text === 'P')).toHaveLength(1);
    expect(lone('model')).toContain('model');
    const svg = plotToSvg(chart(count(4).map((k) => named(`population ${k}`))), 'en');
    const [a, b, c, d] = [...svg.matchAll(/ y="([\d.]+)"[^>]*>population/g)].map(([, y]) => Number(y));
    expect([b, d]).toEqual([a, c]);
    expect(c).toBeGreaterThan(Number(a));
  });

  it('keeps a cloud of 40,000 dots to a few bytes a dot', () => {
    const points = count(40_000).map((k): Point => [Math.floor(k / 100), Math.sin(k * k)]);
    expect(plotToSvg(chart([{ style: 'cloud', points }]), 'en').length).toBeLessThan(200_000);
  });

  it('gives well-formed SVG for any data', () => {
    const series = fc.record({
      style: fc.constantFrom(...STYLES),
      label: fc.string(),
      points: fc.array(fc.tuple(fc.double(), fc.double())),
    });
    const axis = fc.record({ label: fc.string(), scale: fc.constantFrom('linear', 'log'), wholeTicks: fc.boolean() });
    fc.assert(
      fc.property(fc.array(series, { maxLength: 3 }), axis, axis, (all, x, y) => {
        const svg = plotToSvg(chart(all, { x, y }), 'en');
        expect(XMLValidator.validate(svg)).toBe(true);
        expect(svg).not.toMatch(/="[^"]*(?:NaN|Infinity)/);
      }),
      { numRuns: 400 },
    );
  });
});

describe('diagrams', () => {
  const browser = launchBrowser();
  afterAll(async () => (await browser).close());

  const deaths = (names: string[]): Arrow[] => names.map((from) => ({ from, label: `μ${from}` }));
  const link = (from: string, to: string, label: string): Arrow => ({ from, to, label });
  const diagrams: Record<string, Omit<Diagram, 'type' | 'description'>> = {
    'eleven ages': {
      shape: 'life-cycle',
      rows: [count(11).map(String)],
      arrows: [
        ...count(10).map((k) => link(`${k}`, `${k + 1}`, '0,985')),
        ...count(11).map((k) => link(`${k}`, '0', '0,125')),
      ],
    },
    'loss of immunity': {
      shape: 'compartments',
      rows: [['S', 'I', 'R']],
      arrows: [
        { to: 'S', label: 'μN' },
        link('S', 'I', 'βSI/N'),
        link('I', 'S', 'δI'),
        link('I', 'R', 'γI'),
        link('R', 'S', 'ωR'),
        ...deaths(['S', 'I', 'I', 'R']),
      ],
    },
    'hosts and vectors': {
      shape: 'compartments',
      rows: [
        ['S_h', 'I_h', 'R_h'],
        ['S_v', 'I_v'],
      ],
      arrows: [
        link('S_h', 'I_h', 'β_h S_h I_v'),
        link('I_h', 'R_h', 'γ'),
        link('S_v', 'I_v', 'β_v S_v I_h'),
        link('I_v', 'I_h', 'b'),
        ...deaths(['S_h', 'I_h', 'R_h', 'S_v', 'I_v']),
      ],
    },
  };

  it.each(Object.entries(diagrams))('shows every label of %s whole and apart', async (_name, diagram) => {
    const page = await (await browser).newPage();
    await page.setViewport({ width: 800, height: 600 });
    await page.setContent(pageShell({ body: plotToSvg({ type: 'diagram', description: '', ...diagram }, 'en') }));
    const [frame, ...labels] = await page.evaluate(async () => {
      await document.fonts.ready;
      return [...document.querySelectorAll('svg, text')].map((element) => element.getBoundingClientRect().toJSON());
    });
    expect(labels).toHaveLength(diagram.rows.flat().length + diagram.arrows.length);
    for (const a of labels) {
      expect(a.left >= frame.left && a.right <= frame.right && a.top >= frame.top && a.bottom <= frame.bottom).toBe(
        true,
      );
      expect(
        labels.filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
      ).toEqual([a]);
    }
  });

  it('names an arrow that leads nowhere', () => {
    const diagram: Diagram = {
      type: 'diagram',
      description: '',
      shape: 'compartments',
      rows: [['S']],
      arrows: [link('S', 'X', '')],
    };
    expect(() => plotToSvg(diagram, 'en')).toThrow('"X"');
  });
});
