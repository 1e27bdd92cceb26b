import type { Language } from '../../../common/language.js';
import type { Expr } from '../../../math/expression.js';
import { toApproximate } from '../../../math/measure.js';
import { asWritten, ZERO } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import { substitute } from '../../../math/rewrite.js';
import type { Step } from '../../explanation.js';
import { type MapRule, pieceAt } from '../rule.js';
import { equals, nameTex } from './notation.js';

const MAX_SHOWN = 8;

const WORDS = {
  en: {
    iterate: 'Iterate the map',
    follow: 'Follow the orbit until it stops',
    already: (value: string) => `The starting value $${value}$ is itself a fixed point: it takes no steps.`,
    lands: (value: string, count: number) =>
      `The orbit reaches the fixed point $${value}$ after ${count} ${count === 1 ? 'step' : 'steps'} and stays there: the starting value is *eventually fixed*.`,
  },
  'pt-BR': {
    iterate: 'Itere a função',
    follow: 'Siga a órbita até ela parar',
    already: (value: string) => `O valor inicial $${value}$ já é um ponto fixo: nenhum passo é necessário.`,
    lands: (value: string, count: number) =>
      `A órbita chega ao ponto fixo $${value}$ em ${count} ${count === 1 ? 'passo' : 'passos'} e ali permanece: o valor inicial é um *ponto eventualmente fixo*.`,
  },
};

export function orbitStep(rule: MapRule, orbit: readonly Expr[], lang: Language): Step {
  const lines = orbit.slice(1).map((value, k) => {
    const previous = orbit[k] ?? ZERO;
    const isRounded = equals(previous, lang).startsWith('\\approx');
    const input = { [rule.variable]: isRounded ? toApproximate(previous) : previous };
    const written = substitute(pieceAt(rule, previous)?.formula ?? ZERO, input, asWritten);
    return `${nameTex(rule.variable)}_{${k + 1}} &${isRounded ? '\\approx' : '='} ${toTex(written, lang)} ${equals(value, lang)}`;
  });
  const shown = lines.length > MAX_SHOWN ? [...lines.slice(0, 4), '&\\;\\;\\vdots', ...lines.slice(-1)] : lines;
  return { title: WORDS[lang].iterate, body: `$$\\begin{aligned} ${shown.join(' \\\\[2pt] ')} \\end{aligned}$$` };
}

export function landingStep(path: readonly Expr[], variable: string, lang: Language): Step {
  const words = WORDS[lang];
  const values = path.map((value) => toTex(value, lang));
  const last = values.at(-1) ?? '';
  if (path.length === 1) return { title: words.follow, body: words.already(last) };
  const arrows = [...values, last].join(' \\to ');
  return {
    title: words.follow,
    body: `$${nameTex(variable)}_0 = ${arrows} \\to \\cdots$\n\n${words.lands(last, path.length - 1)}`,
  };
}
