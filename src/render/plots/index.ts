import type { Language, Localized } from '../../common/language.js';
import type { Plot } from '../../engine/plot.js';
import { escapeHtml } from '../escape.js';
import { drawChart } from './chart.js';
import { drawDiagram } from './diagram.js';
import { FONT_SIZE } from './label.js';
import { element } from './svg.js';

const TITLES: Localized<Record<Plot['type'], string>> = {
  en: { chart: 'Graph', diagram: 'Diagram' },
  'pt-BR': { chart: 'Gráfico', diagram: 'Diagrama' },
};

/** A plot as SVG that stands alone or inline. It is drawn in `currentColor` only, and holds no id that could clash. */
export function plotToSvg(plot: Plot, lang: Language): string {
  const { box, content } = plot.type === 'chart' ? drawChart(plot, lang) : drawDiagram(plot);
  const [width, height] = [Math.ceil(box.right - box.left), Math.ceil(box.bottom - box.top)];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'plot',
    role: 'img',
    'aria-label': plot.description,
    width,
    height,
    viewBox: `${Math.round(box.left)} ${Math.round(box.top)} ${width} ${height}`,
    fill: 'currentColor',
    'font-family': "'STIX Two Text', 'STIX Two Math', serif",
    'font-size': FONT_SIZE,
  };
  const summary = `<title>${TITLES[lang][plot.type]}</title><desc>${escapeHtml(plot.description)}</desc>`;
  return element('svg', attributes, summary + content);
}
