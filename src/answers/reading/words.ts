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
export const RIDER_OPENERS = words('for with where if para com onde sendo se');

/** Words of sign or doubt, which no answer may hold. */
export const DOUBTFUL = words(`negative negatives negativo negativa negativos negativas neg minus menos
  positive positivo positiva positivos positivas maybe perhaps probably possibly guess think unsure not dont idk
  talvez acho provavelmente possivelmente chute nao sei`);

/** After a number these would change its value, so they are not passed over as a noun is. */
export const ARITHMETIC = words(`or ou and plus mais times vezes over sobre divided dividido elevado power root
  squared cubed quadrado cubo half halves meio meia metade double twice dobro triple triplo less more fewer least most
  below above under abaixo acima maior menor minimo maximo imaginary imaginario inverse inverso
  mi mill mln mio milion milions millon milhoe milhos bilion bilions biliao bilioes negativamente negatively
  hundred hundreds cem cento centena centenas dozen dozens duzia duzias dezena dezenas tens lakh crore
  quadrillion quatrilhao quatrilhoes third thirds quarter fourths fifths tenth tenths hundredth hundredths thousandth
  thousandths terco tercos quarto quartos quintos decimo decimos centesimo centesimos milesimo milesimos avos
  one two three four five six seven eight nine ten dois duas tres quatro cinco seis sete oito nove dez`);

/** Too short to be told from a product of letters, unless listed. */
export const SHORT_UNITS = words('kg mg km cm mm ml dl ha yr hr hs ms lb ft oz um ao de do da no na em of in by');
export const LETTER_UNITS = words('m g s h l d');

export const NOTHING = words(`none empty emptyset nosolution nosolutions noroots vazio vazia conjuntovazio nenhum
  nenhuma naoha naoexiste naoexistem semsolucao ∅ {} [] ()`);
export const EVERYTHING = words('r ir reals reais allreals allrealnumbers todososreais');
