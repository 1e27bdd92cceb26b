import type { Language, Localized } from '../../common/language.js';
import { MAX_DEPTH, MAX_LENGTH } from '../reading/tokens.js';
import type { InvalidCode, Unreadable } from '../reading/unreadable.js';
import { type AnswerShape, variableNames } from '../shape.js';
import { EXAMPLE_LEAD, exampleAnswer } from './examples.js';

const EXCERPT_LENGTH = 12;

// biome-ignore format: one message a row
const CAUSES: Readonly<Record<InvalidCode, readonly [en: string, ptBR: string]>> = {
  'too-long': [`The answer is longer than ${MAX_LENGTH} characters.`, `A resposta passa de ${MAX_LENGTH} caracteres.`],
  'too-deep': [`The answer has more than ${MAX_DEPTH} levels of nesting.`, `A resposta tem mais de ${MAX_DEPTH} níveis de parênteses ou expoentes.`],
  'too-much-work': ['The answer takes too much work to evaluate. Write it more simply.', 'A resposta exige cálculos demais. Escreva-a de forma mais simples.'],
  'unexpected-symbol': ['This symbol makes no sense here.', 'Este símbolo não faz sentido aqui.'],
  incomplete: ['The answer ends too soon: a value is missing.', 'A resposta está incompleta: falta um valor.'],
  'unbalanced-bracket': ['This bracket has no partner.', 'Este parêntese, colchete ou chave está sem par.'],
  'bad-number': ['The points and commas of this number do not fit together.', 'Os pontos e as vírgulas deste número não combinam.'],
  'missing-operator': ['Two numbers stand side by side, with no sign between them.', 'Há dois números seguidos, sem operação entre eles.'],
  'unknown-name': ['This letter or word has no meaning here.', 'Esta letra ou palavra não tem significado aqui.'],
  'unclear-word': ['This could change the value. Write the value alone, with digits and signs.', 'Isto pode mudar o valor. Escreva só o valor, com algarismos e sinais.'],
  doubtful: ['Give a definite answer, with no question mark or word of doubt.', 'Dê uma resposta definida, sem interrogação nem palavras de dúvida.'],
  'several-answers': ['There is more than one answer here. Give only one.', 'Há mais de uma resposta aqui. Dê apenas uma.'],
  'chain-disagrees': ['The two sides of this sign are not equal. Give only the final result.', 'Os dois lados deste sinal não são iguais. Dê apenas o resultado final.'],
  'shifted-label': ['Give the formula for the term itself, not for the next or the previous one.', 'Dê a fórmula do próprio termo, e não a do seguinte ou a do anterior.'],
  'altered-label': ['This does arithmetic on the term. Write only the formula that is asked for, with nothing before it.', 'Aqui há uma conta com o termo. Escreva só a fórmula pedida, sem nada antes dela.'],
  'labels-out-of-order': ['The indices run backwards. Write only the values, in the order asked for.', 'Os índices estão em ordem decrescente. Escreva só os valores, na ordem pedida.'],
  'wrong-arguments': ['This function takes two values in brackets, as in binomial(5, 2).', 'Esta função leva dois valores entre parênteses, como em binomial(5; 2).'],
  'ambiguous-comma': ['These commas can be read in several ways. Put a space after those that separate items.', 'Estas vírgulas têm mais de uma leitura. Separe os itens com ponto e vírgula.'],
  'needs-brackets': ['It is not clear how far this part goes. Put brackets around it, as in e^(-2*t) or 1/(2*n).', 'Não está claro até onde vai este trecho. Use parênteses, como em e^(-2*t) ou 1/(2*n).'],
  'needs-times-sign': ['This point could be a decimal mark or a times sign. Multiply with *.', 'Este ponto pode ser decimal ou de multiplicação. Use * para multiplicar e vírgula nos decimais.'],
  'needs-power-sign': ['This digit could be an exponent. Write powers with ^, as in x^2.', 'Este algarismo pode ser um expoente. Escreva potências com ^, como em x^2.'],
  'undefined-value': ['This has no value, as when dividing by zero.', 'Isto não tem valor definido, como numa divisão por zero.'],
  'not-evaluated': ['Carry out the calculation: give a decimal, or a simplified exact value.', 'Faça a conta: dê um número decimal ou um valor exato simplificado.'],
  'not-an-equation': ['Write an equation, with two sides and one equals sign.', 'Escreva uma equação, com dois lados e um único sinal de igual.'],
  'not-a-recurrence': ['Write an equation between terms of the sequence, each with its index.', 'Escreva uma equação entre termos da sequência, cada um com seu índice.'],
  'not-an-interval': ['Write an interval with two real ends, or an inequality with the letter on its own.', 'Escreva um intervalo com dois extremos reais, ou uma desigualdade com a letra isolada.'],
  'reversed-interval': ['No number lies between these ends. Put the smaller one first.', 'Não há número entre estes extremos. Escreva primeiro o menor.'],
  'uneven-rows': ['The rows of the matrix have different lengths.', 'As linhas da matriz têm tamanhos diferentes.'],
  'wrong-length': ['The answer does not have as many values as the question asks for.', 'A resposta não tem a quantidade de valores pedida.'],
  'unknown-option': ['This is none of the options. Write the letter of one, or its words.', 'Esta não é uma das alternativas. Escreva a letra ou o texto de uma delas.'],
};

/** These concern the whole answer, and have no one place. */
const PLACELESS: readonly InvalidCode[] = ['too-long', 'too-much-work', 'not-evaluated', 'wrong-length'];

const PLACE: Localized<(character: number, excerpt: string) => string> = {
  en: (character, excerpt) => `At character ${character} (“${excerpt}”):`,
  'pt-BR': (character, excerpt) => `No caractere ${character} (“${excerpt}”):`,
};
const LETTERS: Localized<(names: string) => string> = {
  en: (names) => `Use only ${names}; capitals matter.`,
  'pt-BR': (names) => `Use apenas ${names}; maiúsculas e minúsculas são diferentes.`,
};

/** The place and the cause. */
export function describeFault(
  { code, position }: Unreadable,
  text: string,
  shape: AnswerShape,
  lang: Language,
): string {
  const cause = CAUSES[code][lang === 'en' ? 0 : 1];
  const excerpt = [...text.slice(position, position + 2 * EXCERPT_LENGTH)].slice(0, EXCERPT_LENGTH).join('');
  const shown = excerpt.replace(/[\s\p{C}]+/gu, ' ').trim() + (position + excerpt.length < text.length ? '…' : '');
  if (PLACELESS.includes(code) || shown === '') return cause;
  const names = code === 'unknown-name' && shape.kind === 'formula' ? variableNames(shape).join(', ') : '';
  const sentence = cause.charAt(0).toLowerCase() + cause.slice(1);
  return [PLACE[lang](position + 1, shown), sentence, ...(names ? [LETTERS[lang](names)] : [])].join(' ');
}

export function explainInvalid(fault: Unreadable, text: string, shape: AnswerShape, lang: Language): string {
  return `${describeFault(fault, text, shape, lang)} ${EXAMPLE_LEAD[lang]} ${exampleAnswer(shape, lang)}`;
}
