import type { Language } from '../../common/language.js';
import { digest } from '../../common/seeded.js';
import type { RichText } from '../../exercise/index.js';
import { escapeHtml } from '../../render/escape.js';
import { plotToSvg } from '../../render/plots/index.js';
import { WORDS } from '../../render/print/words.js';
import { type Emitters, inlineTextToHtml, richTextToHtml } from '../../render/rich-text.js';
import type { BankPart, BankVariant } from './bank.js';

export interface Platform {
  readonly imageFolder: string;
  /** What encloses a displayed formula. */
  readonly display: readonly [opening: string, closing: string];
}

/** HTML as Moodle and Canvas take it: TeX for their MathJax, and plots as image files, which it collects. */
export class PlatformHtml {
  readonly images = new Map<string, string>();
  private readonly emitters: Emitters;

  constructor(
    private readonly lang: Language,
    { imageFolder, display: [opening, closing] }: Platform,
  ) {
    this.emitters = {
      maths: (tex, display) => (display ? opening + escapeHtml(tex) + closing : `\\(${escapeHtml(tex)}\\)`),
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

  /** The question as the sheet prints it, with its letter, by which other parts may refer to it. */
  ask({ ask, letter }: BankPart): string {
    return this.block({ ...ask, markdown: `**(${letter})** ${ask.markdown}` });
  }

  instruction({ instruction }: BankPart): string {
    return instruction ? this.block(instruction) : '';
  }

  solution({ solution }: BankVariant, parts: readonly BankPart[]): string {
    const answers = parts.map(({ letter, prompt = '', answerTex }) =>
      this.block(`**(${letter})** $${prompt} ${answerTex}$`),
    );
    return this.block(solution) + answers.join('');
  }
}
