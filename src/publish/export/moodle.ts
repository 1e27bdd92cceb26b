import Fraction from 'fraction.js';
import type { Language } from '../../common/language.js';
import { type XmlElement, xmlDocument, xmlText } from '../../files/xml.js';
import { gcd } from '../../math/rational.js';
import { escapeHtml } from '../../render/escape.js';
import { type Bank, type BankPart, type BankVariant, type ExportNote, isJudged } from './bank.js';
import { plainNumber } from './blank.js';
import { type Platform, PlatformHtml } from './platform-html.js';
import { EXPORT_WORDS } from './words.js';

const MOODLE: Platform = { imageFolder: '@@PLUGINFILE@@', display: ['\\[', '\\]'] };

/** Moodle XML: a category of cloze questions for each exercise. */
export function toMoodleXml(bank: Bank): string {
  const quiz = xmlDocument('quiz');
  // A doubled slash is a slash in a category's name.
  const step = (name: string): string => name.replace(/^\/|\/$/g, ' $& ').replaceAll('/', '//');
  for (const { name, variants } of bank.entries.flatMap(({ from }) => from)) {
    const judged = variants.filter(({ parts }) => parts.some(isJudged));
    if (judged.length === 0) continue;
    quiz
      .ele('question', { type: 'category' })
      .ele('category')
      .ele('text')
      .txt(xmlText(`$course$/${step(bank.title)}/${step(name)}`));
    for (const variant of judged) addCloze(quiz, variant, bank.lang);
  }
  return quiz.end({ prettyPrint: true });
}

export function moodleNotes({ entries }: Bank): ExportNote[] {
  return entries
    .filter(({ pick, from }) => pick < from.length)
    .flatMap(({ from }) =>
      from.map(({ id }) => ({ exercise: id, message: 'each exercise of a pick has a category of its own' })),
    );
}

function addCloze(quiz: XmlElement, variant: BankVariant, lang: Language): void {
  const question = quiz.ele('question', { type: 'cloze' });
  question.ele('name').ele('text').txt(xmlText(variant.name));
  const addHtml = (tag: string, write: (html: PlatformHtml) => string): void => {
    const html = new PlatformHtml(lang, MOODLE);
    const field = question.ele(tag, { format: 'html' });
    field.ele('text').dat(write(html));
    for (const [name, svg] of html.images)
      field.ele('file', { name, path: '/', encoding: 'base64' }).txt(Buffer.from(svg).toString('base64'));
  };
  addHtml('questiontext', (html) => clozeText(variant, html, lang));
  addHtml('generalfeedback', (html) => html.solution(variant, variant.parts));
  question.ele('penalty').txt('0');
  question.ele('hidden').txt('0');
}

/** Text that only looks like a gap, or like Moodle's placeholder for one, stays text. */
function withoutGaps(html: string): string {
  return html.replace(/\{(?=\d*:|#)/g, '&#123;');
}

function clozeText(variant: BankVariant, html: PlatformHtml, lang: Language): string {
  const parts = variant.parts.filter(isJudged);
  const weights = wholeWeights(parts);
  // A part that is left out is still shown, since a later one may build on it.
  const asked = variant.parts.map((part) => {
    const weight = weights[parts.indexOf(part)];
    const response = weight ? gapsOf(part, weight, html) : html.block(`*${EXPORT_WORDS[lang].unmarked}*`);
    return withoutGaps(html.ask(part) + html.instruction(part)) + response;
  });
  const advice = parts.some(({ blanks }) => blanks.length > 0) ? html.block(`*${EXPORT_WORDS[lang].typing}*`) : '';
  return [withoutGaps(html.statement(variant)), ...asked, advice].join('\n');
}

/** The weight of each gap of each part: the smallest whole numbers that keep the parts' proportions. */
function wholeWeights(parts: readonly BankPart[]): bigint[] {
  const shares = parts.map(({ points, blanks }) => new Fraction(points).simplify(1e-6).div(blanks.length || 1));
  const common = shares.reduce((multiple, { d }) => (multiple * d) / gcd(multiple, d), 1n);
  const whole = shares.map((share) => share.mul(common).n);
  return whole.map((weight) => weight / whole.reduce(gcd));
}

function gapsOf({ blanks, options, rightOption }: BankPart, weight: bigint, html: PlatformHtml): string {
  if (!options) {
    const lines = blanks.map(
      ({ label, value, margin }) =>
        `${html.inline(label)}: {${weight}:NUMERICAL:=${plainNumber(value)}:${plainNumber(margin)}}`,
    );
    return `<p>${lines.join('<br>\n')}</p>`;
  }
  const alternatives = options.map(
    ({ id, wording }) => (id === rightOption ? '=' : '') + escapeAlternative(html.inline(wording)),
  );
  return `<div>{${weight}:MULTICHOICE_V:${alternatives.join('~')}}</div>`;
}

/** Moodle decodes entities in an alternative once, and then shows it as HTML. */
function escapeAlternative(html: string): string {
  return escapeHtml(html).replace(/&#?\w+;|^[=%]|[{}#~\\]/g, (found) =>
    found.length > 1 ? found : `&#${found.charCodeAt(0)};`,
  );
}
