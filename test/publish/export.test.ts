// The readers here follow the importers' own rules, and the expected values are worked out from the statements.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { drawQuestions } from '../../src/classroom/sheet/draw.js';
import { readSheet } from '../../src/classroom/sheet/read-sheet.js';
import { listCatalogue } from '../../src/files/catalogue.js';
import { buildBank } from '../../src/publish/export/bank.js';
import { exportSheet } from '../../src/publish/export/export-sheet.js';
import { lamerey, scratchFolder } from '../support/cli.js';

const TITLE = 'R&D; <b>1/2</b> &amp; ]]>';
const part = (id, kind, answer, more = {}) => ({ id, kind, ask: `Part ${id}.`, answer, ...more });
const exercise = {
  id: 'mixed',
  title: 'A & B',
  params: { a: { from: 2, to: 40 } },
  tolerance: { relative: 0.001 },
  statement: 'With a={{a}}; and $a < b$ and {1:NUMERICAL:=5} <script>. {{plot "curve(a x, 0, 1)"}}',
  parts: [
    part('third', 'number', 'a/3', { points: 3 }),
    part('formula', 'formula', 'a 2^n'),
    part('roots', 'set', '[a + i, a - i]'),
    part('tiny', 'number', 'a/10^9'),
    part('cents', 'number', 'a + 1/8', { tolerance: { decimals: 2 } }),
    part('model', 'recurrence', 'P(n+1) = 2 P(n) - a'),
    part('size', 'choice', 'if(a > 20, "big", "small")', { options: { big: '=$a_{1} > 20$ ~ #1', small: 'small}' } }),
    part('general', 'general-solution', 'C1 a^n', { equation: 'y(n+1) = a y(n)' }),
  ],
  solution: 'Worked: $$a = {{a}}$$',
};
const expectedValues = (a) => ({
  third: [a / 3],
  formula: [4 * a, 32 * a],
  roots: [a, -1, a, 1],
  tiny: [a < 10 ? a : a / 10],
  cents: [a + 0.13],
  model: [1400 - a],
});

function sheetOf(exercises, lang = 'en', parts = exercise.parts) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'mixed.yaml'), stringify({ ...exercise, parts }));
  writeFileSync(join(folder, 'sheet.yaml'), stringify({ title: TITLE, lang, seed: 's', exercises }));
  return join(folder, 'sheet.yaml');
}

function parseXml(xml) {
  expect(XMLValidator.validate(xml)).toBe(true);
  const lists = [
    'question',
    'file',
    'item',
    'section',
    'resource',
    'respcondition',
    'response_label',
    'qtimetadatafield',
  ];
  return new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    isArray: (tag) => lists.includes(tag),
  }).parse(xml);
}

const NUMBER = '-?(?:\\d+\\.?\\d*|\\.\\d+)(?:e-?\\d+)?';
function gapsIn(text) {
  return [...text.matchAll(/\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}/gs)].map(([, weight, type, body]) => {
    if (type !== 'NUMERICAL') return { weight: Number(weight), options: body.split(/(?<!\\|&)~/) };
    expect(body).toMatch(new RegExp(`^=${NUMBER}:${NUMBER}$`));
    const [value, margin] = body.slice(1).split(':').map(Number);
    return { weight: Number(weight), value, margin };
  });
}

describe('Moodle XML', () => {
  const { content, notes } = exportSheet(sheetOf(['./mixed.yaml']), { to: 'moodle', variants: 6 });
  const [category, ...questions] = parseXml(content).quiz.question;

  it('has a category of distinct cloze variants', () => {
    expect(category.category.text).toBe(`$course$/${TITLE.replaceAll('/', '//')}/1 A & B`);
    expect(questions.map(({ type }) => type)).toEqual(Array(6).fill('cloze'));
    expect(new Set(questions.map(({ questiontext }) => questiontext.text)).size).toBe(6);
  });

  it('has every key inside its range, and a value 2% off outside it', () => {
    for (const { questiontext } of questions) {
      const a = Number(/a=(\d+);/.exec(questiontext.text)[1]);
      const gaps = gapsIn(questiontext.text);
      const expected = Object.values(expectedValues(a)).flat();
      expect(gaps).toHaveLength(expected.length + 1);
      for (const [k, value] of expected.entries()) {
        expect(Math.abs(value - gaps[k].value)).toBeLessThanOrEqual(gaps[k].margin);
        expect(Math.abs(1.02 * value - gaps[k].value)).toBeGreaterThan(gaps[k].margin);
      }
      expect(gaps.at(-1).options.map((option) => option.startsWith('='))).toEqual([a > 20, a <= 20]);
      expect(gaps.map(({ weight }) => weight)).toEqual([12, 2, 2, 1, 1, 1, 1, 4, 4, 4, 4]);
    }
  });

  it('carries maths, plots and the solution, and keeps text as text', () => {
    const [{ questiontext, generalfeedback }] = questions;
    expect(questiontext.text).toContain('\\(a &lt; b\\)');
    expect(questiontext.text).not.toContain('<script>');
    expect(questiontext.text).toContain(`src="@@PLUGINFILE@@/${questiontext.file[0].name}"`);
    expect(Buffer.from(questiontext.file[0]['#text'], 'base64').toString()).toMatch(/^<svg /);
    expect(generalfeedback.text).toMatch(/Worked: \\\[a = \d+\\\]/);
  });

  it('shows a part that is left out, and labels the answers', () => {
    const [{ questiontext, generalfeedback }] = questions;
    expect(questiontext.text).toMatch(/\(h\)<\/strong> Part general.*not marked here/s);
    expect(generalfeedback.text.match(/(?<=<strong>\()\w/g).join('')).toBe('abcdefgh');
  });

  it.each([
    ['where a formula is undefined', part('f', 'formula', '1/(x - 1)'), [1 / 2, 1]],
    ['where a formula is zero', part('f', 'formula', 'n - 2'), [3, 1]],
    ['digits that a double lacks', part('f', 'number', '10^11 + 1/16', { tolerance: 'exact' }), [1e11 + 0.0625]],
  ])('avoids %s', (_, only, values) => {
    const { content } = exportSheet(sheetOf(['./mixed.yaml'], 'en', [only]), { to: 'moodle', variants: 1 });
    const gaps = gapsIn(parseXml(content).quiz.question[1].questiontext.text);
    expect(gaps.map(({ value, margin }, k) => Math.abs(value - values[k]) <= margin)).toEqual(values.map(() => true));
  });

  it('reports each part changed or left out', () => {
    expect([...new Set(notes.map(({ part }) => part))]).toEqual(['formula', 'roots', 'tiny', 'model', 'general']);
    expect(notes.at(-1).message).toContain('left out');
  });
});

function readQti(zip) {
  const files = unzipSync(zip);
  const resources = parseXml(strFromU8(files['imsmanifest.xml'])).manifest.resources.resource;
  for (const { file } of resources) expect(Object.keys(files)).toContain(file[0].href);
  const quiz = resources.find(({ type }) => type === 'imsqti_xmlv1p2');
  const { assessment } = parseXml(strFromU8(files[quiz.file[0].href])).questestinterop;
  return { files, assessment, groups: assessment.section.find(({ ident }) => ident === 'root_section').section };
}

describe('Canvas QTI', () => {
  const { files, assessment, groups } = readQti(
    exportSheet(sheetOf([{ use: './mixed.yaml', points: 20 }]), { to: 'qti', variants: 4 }).content,
  );

  it('has a group of variants for each part, with its points', () => {
    expect(assessment.title).toBe(TITLE);
    const selections = groups.map(({ selection_ordering: { selection } }) => [
      selection.selection_number,
      selection.selection_extension.points_per_item,
    ]);
    expect(selections).toEqual([['1', '6'], ...Array(6).fill(['1', '2'])]);
    expect(groups.map(({ item }) => item.length)).toEqual(Array(7).fill(4));
  });

  it('displays formulas between the signs that make Canvas load MathJax', () => {
    expect(groups[0].item[0].itemfeedback.flow_mat.material.mattext['#text']).toMatch(/Worked: \$\$a = \d+\$\$/);
  });

  it('has items that stand alone, each with its key inside its range', () => {
    for (const { title, item: items } of groups) {
      for (const [k, { presentation, resprocessing }] of items.entries()) {
        const text = presentation.material.mattext['#text'];
        const a = Number(/a=(\d+);/.exec(text)[1]);
        expect(Object.keys(files)).toContain(/%24IMS-CC-FILEBASE%24\/([^"]+)/.exec(text)[1]);
        const { vargte, varlte, varequal } = resprocessing.respcondition.find(
          ({ setvar }) => setvar?.['#text'] === '100',
        ).conditionvar;
        if (varequal) {
          expect(varequal['#text']).toBe(a > 20 ? 'big' : 'small');
          continue;
        }
        const values = expectedValues(a)[title.split(': ')[1]];
        const value = values.at(-1 - (k % values.length));
        expect(presentation.response_str.render_fib.fibtype).toBe('Decimal');
        expect([Number(vargte['#text']) <= value, value <= Number(varlte['#text'])]).toEqual([true, true]);
        expect(Number(varlte['#text']) - Number(vargte['#text'])).toBeLessThan(0.02 * Math.abs(value));
      }
    }
  });
});

it('exports the whole catalogue, leaving out only the open kinds', () => {
  const ids = listCatalogue().map(({ id }) => id);
  const { content, notes } = exportSheet(sheetOf(ids, 'pt-BR'), { to: 'moodle', variants: 1 });
  const clozes = parseXml(content).quiz.question.filter(({ type }) => type === 'cloze');
  expect(clozes.map(({ questiontext }) => gapsIn(questiontext.text).length > 0)).toEqual(ids.map(() => true));
  for (const { message } of notes.filter((note) => note.message.startsWith('left out')))
    expect(message).toMatch(/solution|example|set/);
});

it('puts catalogue keys that are plain decimals inside their ranges', () => {
  const sheet = readSheet(
    sheetOf(listCatalogue().flatMap(({ id, topic }) => (/order|linear-systems/.test(topic) ? id : []))),
  );
  const parts = buildBank(sheet, '', 1).entries.flatMap(({ from }) => from[0].variants[0].parts);
  const keys = drawQuestions({ sheet, secret: '', studentId: 'export 1' }).flatMap(({ variant }) => variant.parts);
  const plain = keys.flatMap(({ key }, k) => {
    const isPlain = /^(number|sequence|matrix)$/.test(key.kind) && /^[-\d.,[\] ]+$/.test(key.reference);
    return isPlain ? [{ values: JSON.parse(`[${key.reference}]`).flat(3), blanks: parts[k].blanks }] : [];
  });
  expect(plain.length).toBeGreaterThan(30);
  for (const { values, blanks } of plain) {
    const gaps = blanks.map(({ label, value, margin }, k) => {
      const unit = 10 ** Number(/10\^\{(-?\d+)/.exec(label)?.[1] ?? 0);
      return Math.abs(values[k] / unit - value.valueOf()) <= margin.valueOf();
    });
    expect(gaps, String(values)).toEqual(values.map(() => true));
  }
});

it('writes the file and reports on standard error', () => {
  const out = join(scratchFolder(), 'bank.xml');
  const { status, stdout, stderr } = lamerey([
    'export',
    sheetOf(['./mixed.yaml']),
    '--to',
    'moodle',
    '--variants',
    '2',
    '--out',
    out,
  ]);
  expect([status, stdout.trim()]).toEqual([0, out]);
  expect(stderr).toContain('mixed, part general: left out');
});
