import { Command } from 'commander';
import { check } from '../../classroom/grading/check.js';
import { type PartResult, roundPoints } from '../../classroom/grading/result.js';
import { oneLine } from '../../classroom/problems.js';
import type { Language, Localized } from '../../common/language.js';
import { EXIT } from '../exit-codes.js';
import { languageOption } from '../options.js';
import { tellProblems } from '../problems.js';

const VERDICTS: Readonly<Record<PartResult['status'], Localized>> = {
  correct: { en: 'correct', 'pt-BR': 'correta' },
  partial: { en: 'partly correct', 'pt-BR': 'parcialmente correta' },
  incorrect: { en: 'incorrect', 'pt-BR': 'incorreta' },
  invalid: { en: 'not understood', 'pt-BR': 'não compreendida' },
  blank: { en: 'blank', 'pt-BR': 'em branco' },
  ungraded: { en: 'not marked', 'pt-BR': 'não corrigida' },
};
const SCORE: Localized = { en: 'Score', 'pt-BR': 'Nota' };

export function createCommand(): Command {
  return new Command('check')
    .description('check your own answers to a sheet that has no secret')
    .argument('<sheet>', 'the sheet file')
    .argument('<answers>', 'your answers file')
    .addOption(languageOption())
    .action((sheet: string, answers: string, flags: { readonly lang?: Language }) => {
      const { result, lang, problems } = check({ sheet, answers, lang: flags.lang });
      tellProblems(problems);
      for (const part of result.parts) console.log(describePart(part, lang));
      const points = (value: number): string => roundPoints(value).toLocaleString(lang);
      if (result.score !== null) console.log(`${SCORE[lang]}: ${points(result.score)}/${points(result.max)}`);
      if (result.parts.some(({ status }) => status !== 'correct')) process.exitCode = EXIT.needsAttention;
    });
}

function describePart({ label, status, mark }: PartResult, lang: Language): string {
  const remarks = [mark?.message, mark?.feedback, mark?.note].filter((remark) => remark !== undefined);
  return oneLine([`${label}: ${VERDICTS[status][lang]}.`, ...remarks].join(' '));
}
