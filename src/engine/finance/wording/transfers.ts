import type { Language } from '../../../common/language.js';
import type { Step } from '../../explanation.js';
import { matrixTex, pointTex, type Vector } from '../../matrix/index.js';
import { itemAt, sequencePoints } from '../../methods/sampling.js';
import { type Column, indexColumn, paragraphs, table, writerFor } from '../../methods/wording/writer.js';
import type { Chart } from '../../plot.js';
import type { AssetTransfers } from '../transfers.js';

function assetName(position: number, lang: Language): string {
  return `${writerFor(lang).say('asset', 'ativo')} ${position + 1}`;
}

export function transferSteps({ transfers, matrix }: AssetTransfers, lang: Language): Step[] {
  const { say } = writerFor(lang);
  const body = paragraphs(
    say(
      'Column $j$ of the matrix $J$ of transfers says what happens to the money in asset $j$: what leaves it enters another, so each column adds up to zero. Adding 1 plus each rate along the diagonal gives $A$.',
      'A coluna $j$ da matriz de transferências $J$ diz o que acontece com o dinheiro do ativo $j$: o que sai dele entra em outro, e por isso cada coluna soma zero. Somando à diagonal 1 mais cada taxa, obtém-se $A$.',
    ),
    `$$J = ${matrixTex(transfers, lang)}, \\qquad A = ${matrixTex(matrix, lang)}.$$`,
  );
  return [{ title: say('The matrix', 'A matriz'), body }];
}

export function portfolioSteps(byAsset: readonly Vector[], deposits: Vector, lang: Language): Step[] {
  const { say, cents } = writerFor(lang);
  const body = paragraphs(
    say(
      `In each period, multiply by $A$ and then add the deposits $${pointTex(deposits, lang)}$.`,
      `A cada período, multiplique por $A$ e depois some os depósitos $${pointTex(deposits, lang)}$.`,
    ),
    table(
      indexColumn('n', itemAt(byAsset, 0).length),
      ...byAsset.map((amounts, k): Column => [assetName(k, lang), amounts.map(cents)]),
    ),
  );
  return [{ title: say('The holdings', 'Os saldos'), body }];
}

export function portfolioChart(byAsset: readonly Vector[], lang: Language): Chart {
  const { say } = writerFor(lang);
  return {
    type: 'chart',
    description: say('The amount in each asset, period by period.', 'O saldo de cada ativo, período a período.'),
    x: { label: 'n', wholeTicks: true },
    y: { label: say('amount', 'saldo') },
    series: byAsset.map((amounts, k) => ({
      style: 'linked-points',
      points: sequencePoints(amounts),
      label: assetName(k, lang),
    })),
  };
}
