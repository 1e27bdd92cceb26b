// A Canvas quiz in QTI 1.2. An item has one blank and groups are drawn independently, so each item stands alone.
import { strToU8, zipSync } from 'fflate';
import type { Language } from '../../common/language.js';
import { digest } from '../../common/seeded.js';
import { type XmlElement, xmlDocument, xmlText } from '../../files/xml.js';
import { type Bank, type BankPart, type BankVariant, type ExportNote, isJudged } from './bank.js';
import { type Blank, plainNumber } from './blank.js';
import { type Platform, PlatformHtml } from './platform-html.js';
import { EXPORT_WORDS } from './words.js';

interface Item {
  readonly variant: BankVariant;
  readonly part: BankPart;
  /** Absent for a choice. */
  readonly blank: Blank | undefined;
}

interface Group {
  readonly title: string;
  readonly draws: number;
  readonly points: number;
  readonly items: readonly Item[];
}

/** Canvas loads MathJax only for a page that holds \( or $$. */
const CANVAS: Platform = { imageFolder: '%24IMS-CC-FILEBASE%24/images', display: ['$$', '$$'] };
const RESPONSE = 'response1';

export function toQtiZip(bank: Bank): Uint8Array {
  const groups = groupsOf(bank);
  const id = `lamerey_${digest(bank.title, ...groups.flatMap(({ items }) => items.map(({ variant }) => variant.statement.markdown))).slice(0, 24)}`;
  const html = new PlatformHtml(bank.lang, CANVAS);
  const root = xmlDocument('questestinterop', 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2');
  const section = root
    .ele('assessment', { ident: id, title: xmlText(bank.title) })
    .ele('section', { ident: 'root_section' });
  for (const [k, group] of groups.entries()) addGroup(section, `${id}_${k + 1}`, group, html, bank.lang);

  const files = {
    'imsmanifest.xml': manifest(id, [...html.images.keys()]),
    [`${id}/${id}.xml`]: root.end({ prettyPrint: true }),
    [`${id}/assessment_meta.xml`]: quizSettings(id, bank.title, groups),
    ...Object.fromEntries([...html.images].map(([name, svg]) => [`images/${name}`, svg])),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}

export function qtiNotes({ entries }: Bank): ExportNote[] {
  return entries.flatMap(({ pick, from }) =>
    from.flatMap(({ id: exercise, variants }) => {
      const several = variants.flatMap(({ parts }) =>
        parts.filter(({ blanks }) => blanks.length > 1).map(({ id }) => id),
      );
      return [
        ...(pick < from.length
          ? [{ exercise, message: 'the parts of all the exercises of a pick are drawn from one group' }]
          : []),
        ...[...new Set(several)].map((part) => ({
          exercise,
          part,
          message: 'an item has one blank, so each variant asks one of its values',
        })),
      ];
    }),
  );
}

function groupsOf({ entries }: Bank): Group[] {
  return entries.flatMap(({ pick, from }) => {
    const byPart = from.flatMap(({ name, variants }) =>
      (variants[0]?.parts ?? []).flatMap(({ id, points }, position): Group[] => {
        const items = variants.flatMap((variant, k) => {
          const part = variant.parts[position] as BankPart;
          // From the last value backwards: a first term is often just a datum.
          return isJudged(part) ? [{ variant, part, blank: part.blanks.at(-1 - (k % part.blanks.length)) }] : [];
        });
        return items.length > 0 ? [{ title: `${name}: ${id}`, draws: 1, points, items }] : [];
      }),
    );
    if (pick === from.length || byPart.length === 0) return byPart;
    const draws = Math.max(1, Math.round((byPart.length * pick) / from.length));
    const points = (byPart.reduce((total, group) => total + group.points, 0) * pick) / from.length / draws;
    return [
      { title: from.map(({ name }) => name).join(' / '), draws, points, items: byPart.flatMap(({ items }) => items) },
    ];
  });
}

function pointsText(points: number): string {
  return String(Number(points.toFixed(4)));
}

function addGroup(
  parent: XmlElement,
  ident: string,
  { title, draws, points, items }: Group,
  html: PlatformHtml,
  lang: Language,
): void {
  const section = parent.ele('section', { ident, title: xmlText(title) });
  const selection = section.ele('selection_ordering').ele('selection');
  selection.ele('selection_number').txt(String(draws));
  selection.ele('selection_extension').ele('points_per_item').txt(pointsText(points));
  for (const [k, item] of items.entries()) {
    const element = section.ele('item', {
      ident: `${ident}_${k + 1}`,
      title: xmlText(`${item.variant.name}: ${item.part.id}`),
    });
    const metadata = element.ele('itemmetadata').ele('qtimetadata');
    const fields = {
      question_type: item.blank ? 'numerical_question' : 'multiple_choice_question',
      points_possible: pointsText(points),
    };
    for (const [label, entry] of Object.entries(fields))
      metadata.ele('qtimetadatafield').ele('fieldlabel').txt(label).up().ele('fieldentry').txt(entry);
    addPresentation(element, item, html, lang);
    addScoring(element, item);
    addHtml(
      element.ele('itemfeedback', { ident: 'general_fb' }).ele('flow_mat'),
      html.solution(item.variant, [item.part]),
    );
  }
}

function addHtml(parent: XmlElement, html: string): void {
  parent.ele('material').ele('mattext', { texttype: 'text/html' }).dat(html);
}

function addPresentation(parent: XmlElement, { variant, part, blank }: Item, html: PlatformHtml, lang: Language): void {
  const words = EXPORT_WORDS[lang];
  const earlier = variant.parts.slice(0, variant.parts.indexOf(part)).map((each) => html.ask(each));
  const context = earlier.length > 0 ? `<p>${words.context}</p>${earlier.join('')}<hr>` : '';
  const request = blank ? html.block(`**${blank.label}**\n\n*${words.typing}*`) : '';
  const presentation = parent.ele('presentation');
  addHtml(presentation, html.statement(variant) + context + html.ask(part) + html.instruction(part) + request);
  const response = { ident: RESPONSE, rcardinality: 'Single' };
  if (blank) {
    presentation
      .ele('response_str', response)
      .ele('render_fib', { fibtype: 'Decimal' })
      .ele('response_label', { ident: 'answer1' });
    return;
  }
  const choices = presentation.ele('response_lid', response).ele('render_choice');
  for (const { id, wording } of part.options ?? [])
    addHtml(choices.ele('response_label', { ident: id }), html.inline(wording));
}

function addScoring(parent: XmlElement, { part, blank }: Item): void {
  const processing = parent.ele('resprocessing');
  processing.ele('outcomes').ele('decvar', { maxvalue: '100', minvalue: '0', varname: 'SCORE', vartype: 'Decimal' });
  const always = processing.ele('respcondition', { continue: 'Yes' });
  always.ele('conditionvar').ele('other');
  always.ele('displayfeedback', { feedbacktype: 'Response', linkrefid: 'general_fb' });
  const right = processing.ele('respcondition', { continue: 'No' });
  const condition = right.ele('conditionvar');
  const tests = blank
    ? { vargte: plainNumber(blank.value.sub(blank.margin)), varlte: plainNumber(blank.value.add(blank.margin)) }
    : { varequal: part.rightOption ?? '' };
  for (const [tag, value] of Object.entries(tests)) condition.ele(tag, { respident: RESPONSE }).txt(value);
  right.ele('setvar', { action: 'Set', varname: 'SCORE' }).txt('100');
}

function quizSettings(id: string, title: string, groups: readonly Group[]): string {
  const quiz = xmlDocument('quiz', 'http://canvas.instructure.com/xsd/cccv1p0').att('identifier', id);
  const total = groups.reduce((sum, { draws, points }) => sum + draws * points, 0);
  const settings = {
    title: xmlText(title),
    quiz_type: 'assignment',
    points_possible: pointsText(total),
    shuffle_answers: 'false',
    allowed_attempts: '1',
  };
  for (const [tag, value] of Object.entries(settings)) quiz.ele(tag).txt(value);
  return quiz.end({ prettyPrint: true });
}

function manifest(id: string, images: readonly string[]): string {
  const root = xmlDocument('manifest', 'http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1').att(
    'identifier',
    `${id}_manifest`,
  );
  root.ele('metadata').ele('schema').txt('IMS Content').up().ele('schemaversion').txt('1.1.3');
  root.ele('organizations');
  const resources = root.ele('resources');
  const addResource = (identifier: string, type: string, href: string): XmlElement =>
    resources.ele('resource', { identifier, type, href }).ele('file', { href }).up();
  addResource(id, 'imsqti_xmlv1p2', `${id}/${id}.xml`).ele('dependency', { identifierref: `${id}_meta` });
  addResource(
    `${id}_meta`,
    'associatedcontent/imscc_xmlv1p1/learning-application-resource',
    `${id}/assessment_meta.xml`,
  );
  for (const name of images) addResource(`image_${name.replace('.svg', '')}`, 'webcontent', `images/${name}`);
  return root.end({ prettyPrint: true });
}
