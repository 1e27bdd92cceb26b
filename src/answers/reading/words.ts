// The words that mean something in an answer, in both languages, unaccented and in lower case.
import { FUNCTION_NAMES } from '../../math/expression.js';
import { spellingTable } from './spellings.js';

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

const CIRCULAR = spellingTable({
  sin: 'sin sen',
  cos: 'cos',
  tan: 'tan tg',
  cot: 'cot cotg cotan ctg',
  sec: 'sec',
  csc: 'csc cosec cossec',
});

function trigonometricSpellings([spelling, name]: [string, string]): [string, string][] {
  return ['', 'h'].flatMap((h): [string, string][] => [
    [spelling + h, name + h],
    ...['a', 'arc', ...(h ? ['ar', 'arg'] : [])].map((arc): [string, string] => [arc + spelling + h, `a${name}${h}`]),
  ]);
}

export const FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ...FUNCTION_NAMES.map((name): [string, string] => [name, name]),
  ...[...CIRCULAR].flatMap(trigonometricSpellings),
  ...spellingTable({
    sqrt: 'sqrt raiz raizq',
    cbrt: 'cbrt',
    exp: 'exp',
    log: 'log',
    frac: 'frac',
    sin: 'seno',
    cos: 'cosseno',
    tan: 'tangente',
    abs: 'modulo',
    sign: 'sgn sinal',
    floor: 'piso',
    ceil: 'teto ceiling',
    factorial: 'fatorial fact',
    binomial: 'binom ncr comb combin',
  }),
]);

export const CONSTANTS: ReadonlyMap<string, string> = spellingTable({
  pi: 'pi',
  inf: 'inf infinity infinito infty oo',
});

/** Powers of ten. */
export const SCALES: ReadonlyMap<string, string> = spellingTable({
  3: 'thousand thousands mil milhar milhares',
  6: 'million millions milhao milhoes',
  9: 'billion billions bilhao bilhoes bn bi',
  12: 'trillion trillions trilhao trilhoes',
});

export const AND = words('and e');
export const OR = words('or ou');
export const ROUGHLY = words('about around roughly approximately approx aproximadamente aprox cerca de');
export const LIST_ENDINGS = words('etc respectively respectivamente');
export const RIDER_OPENERS = words('for with where if para com onde sendo se');

/** No answer may hold a word of sign or of doubt. */
export const SIGNS = words(`negative negatives negativo negativa negativos negativas neg minus menos
  positive positivo positiva positivos positivas`);
export const DOUBTFUL = words(`maybe perhaps probably possibly guess think unsure not dont idk never wrong
  except unless outside exceto salvo fora
  talvez acho provavelmente possivelmente chute nao sei nunca errado`);

/** After a number these would change its value, so they are not passed over as a noun is. */
export const ARITHMETIC = words(`or ou and plus mais times vezes over sobre divided dividido elevado power root
  squared cubed quadrado cubo half halves meio meia metade double twice dobro triple triplo less more fewer least most
  below above under abaixo acima maior menor minimo maximo imaginary imaginario inverse inverso
  mi mill mln mio milion milions millon milhoe milhos bilion bilions biliao bilioes negativamente negatively
  hundred hundreds cem cento centena centenas dozen dozens duzia duzias dezena dezenas tens lakh crore
  quadrillion quatrilhao quatrilhoes third thirds quarter fourths fifths tenth tenths hundredth hundredths thousandth
  thousandths terco tercos quarto quartos quintos decimo decimos centesimo centesimos milesimo milesimos avos
  fifth fourth sixths sevenths eighths ninths quarters quinto sextos setimos oitavos nonos
  cent cents pence penny pennies centavo centavos centimos mille permil permille grand thou tri
  one two three four five six seven eight nine ten dois duas tres quatro cinco seis sete oito nove dez`);

/** Million and its kin in any spelling, but not "miles", "milho" or "bilhetes". */
const NEAR_SCALE = /^(?:thous|(?:m|b|tr)il+(?:s?$|h$|i?on|[hi]+(?:a[on]|o[en])|hare))/;

export function changesValue(word: string): boolean {
  const folded = word.toLowerCase();
  return ARITHMETIC.has(folded) || SCALES.has(folded) || NEAR_SCALE.test(folded);
}

/** What ends the opening of a sentence, as in "the answer is". */
export const COPULAS = words('is are equals takes sao sera serao seria vale fica');
/** These may stand before a number or an inequality, and leave it as it is. */
export const LEAD_INS = words(`after in at on the only exactly for if when all stable year month day week generation
  apos depois em no na daqui igual equal to apenas somente exatamente para se quando estavel ano mes dia semana geracao
  taxa total valor usd brl eur`);

/** Too short to be told from a product of letters, unless listed. */
export const SHORT_UNITS = words(
  'kg mg km cm mm ml dl ha yr hr hs ms lb ft oz um ao de do da no na em of in by st nd rd th',
);
export const LETTER_UNITS = words('m g s h l d');

/** The empty set, with its spaces left out. */
export const NOTHING =
  /^(?:∅|\{\}|\[\]|\(\)|none|dne|doesnotexist|(?:the)?empty(?:set)?|(?:conjunto)?vazi[oa]|(?:nenhuma?|nao(?:ha|tem|possui|existem?))|(?:no|sem|nenhuma?|nao(?:ha|tem|possui|existem?))(?:real|solutions?|roots?|equilibri(?:a|um|os?)|fixedpoints?|values?|soluc(?:ao|oes)|raiz(?:es)?|reais|pontos?(?:de|fixos?)|valor(?:es)?)+)$/;
export const EVERYTHING = words('r ir reals reais allreals allrealnumbers todososreais');
