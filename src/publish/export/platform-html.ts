import type { Language } from '../../common/language.js';
import { digest } from '../../common/seeded.js';
import type { RichText } from '../../exercise/index.js';
import { escapeHtml } from '../../render/escape.js';
import { plotToSvg } from '../../render/plots/index.js';
import { WORDS } from '../../render/print/words.js';
import { type Emitters, inlineTextToHtml, richTextToHtml } from '../../render/rich-text.js';
import type { BankPart, BankVariant } from './bank.js';

/** HTML as Moodle and Canvas take it: TeX for their MathJax, and plots as image files, which it collects. */
export class PlatformHtml {
  readonly images = new Map<string, string>();
  private readonly emitters: Emitters;

  constructor(
    private readonly lang: Language,
    imageFolder: string,
  ) {
    this.emitters = {
      maths: (tex, display) => (display ? `\\[${escapeHtml(tex)}\\]` : `\\(${escapeHtml(tex)}\\)`),
      plot: (plot) => {
        const svg = plotToSvg(plot, lang);
        const name = `${digest(svg).slice(0, 16)}.svg`;
        this.images.set(name, svg);
        return `<img src="${imageFolder}/${name}" alt="${escapeHtml(plot.description)}">`;
      },
    };
  }

  block(text: RichText | string): string {
    return richTextToHtml(text, this.lang, this.emitters);
  }

  inline(text: RichText | string): string {
    return inlineTextToHtml(text, this.lang, this.emitters);
  }

  statement({ statement, source }: BankVariant): string {
    return (
      this.block(statement) + (source ? `<p><small>${WORDS[this.lang].source}: ${escapeHtml(source)}</small></p>` : '')
    );
  }

  ask({ ask, instruction }: BankPart, lead = ''): string {
    return this.block({ ...ask, markdown: lead + ask.markdown }) + (instruction ? this.block(instruction) : '');
  }

  solution({ solution }: BankVariant, parts: readonly BankPart[]): string {
    const answers = parts.map(({ prompt = '', answerTex }) => `<li>${this.inline(`$${prompt} ${answerTex}$`)}</li>`);
    return `${this.block(solution)}<ul>${answers.join('')}</ul>`;
  }
}
