import { describe } from 'vitest';
import { exact, marks, near } from './cases.js';

const tex = String.raw;

describe('decimal and group marks', () => {
  marks(near('number', '7000'), 'en', {
    correct: [
      '7,000',
      '7,000.00',
      '7.000,00',
      '7 000',
      '7\u202f000',
      '7\u00a0000',
      tex`7\,000`,
      '7{,}000',
      '７０００',
      '+7000',
    ],
    incorrect: ['7.000', '70,00'],
    'invalid bad-number': ['7,00,0', '7.0.0', '7000. 0'],
    'invalid missing-operator': ['70 00', '1 1/2', '1½'],
  });
  marks(near('number', '7000'), 'pt-BR', {
    correct: ['7.000', '7.000,00', '7,000.00', '7 000,0'],
    incorrect: ['7,000'],
  });
  marks(exact('number', '1234567.5'), 'pt-BR', { correct: ['1.234.567,5', '1,234,567.5', '1 234 567,5', '1234567.5'] });
  marks(exact('number', '0.125'), 'en', {
    correct: ['0,125', '.125', '⅛', '1÷8', '1⁄8', '125e-3', '125 E-3', '1.25E-1', '2⁻³', '2**-3'],
  });
  marks(exact('number', '125'), 'pt-BR', { incorrect: ['0.125'] });
  marks(exact('number', '1618'), 'pt-BR', {
    correct: ['1.618e3', '1.618 x 10^3', '1,618E+03', '1,618·10³', '1618.e0', '1,618.10^3'],
  });
});

describe('what stands around a number', () => {
  marks(near('number', '0.6'), 'pt-BR', {
    correct: [
      ...[
        'x*=0,6',
        'x^* = 0,6',
        "f'(x*) = 0,6",
        'R0 = 0,6',
        'R₀ ≈ 0,6',
        '|λ| = 0,6',
        'P(10) = 0,6',
        'i = 60%',
        '≈0,6',
        '= 0,6',
      ],
      ...['~0,6', 'Resposta: 0,6', 'R: x = 0,6', 'taxa de juros = 0,6', 'x̄ = 0,6', tex`$\bar{x} = 0{,}6$`, 'x_n → 0,6'],
      ...[
        '0,6.',
        '0,6000...',
        '0,6…',
        '"0,6"',
        '\u200b0,6\ufeff',
        '0,6\r\n',
        'aproximadamente 0,6',
        'cerca de 0,6',
        '0,6 aprox.',
      ],
      ...[
        '60 %',
        '60 por cento',
        tex`60\%`,
        '60% ao mês',
        '60% a.a.',
        '0,6/ano',
        '0,6 mg/L',
        '0,6 m²',
        '0,6 (anos)',
        '0,6kg',
      ],
      ...[
        'R$0,60',
        'US$ 0.60',
        '0,60 €',
        '0,60 reais',
        tex`0,6\text{ anos}`,
        tex`\boxed{0,6}`,
        tex`\(\dfrac35\)`,
        '0,6 ano^-1',
      ],
      ...['x* = 1 - 1/r = 1 - 1/2,5 = 0,6', '3/5 = 0,6 = 60%', '0,6 = 3/5', '0,6 metros quadrados', '0,6 por dia'],
    ],
    'invalid unclear-word': ['0,6 negativo', 'menos 0,6', '0,6 ao quadrado', '0,6 por mil', '0,6 dezenas'],
    'invalid doubtful': ['talvez 0,6', '0,6?', '?', 'não sei'],
    'invalid several-answers': [
      '0,6 ou 0,7',
      '0,6 e 0,7',
      '0,6; 0,7',
      '0,6, 0,7',
      '0,6\n0,7',
      '±0,6',
      '0,6 +- 0,1',
      'x = 0,7 ou x = 0,6',
      'x = 0,7, x = 0,6',
    ],
    'invalid chain-disagrees': ['0,7 = 0,6', '0,6 = 1', '1/2 = 0,6', '0/0 = 0,6'],
    invalid: [
      '2x = 0,6',
      'x + 1 = 0,6',
      '0,6x',
      '0,6 n',
      '0,6k',
      'x > 0,6',
      'x ≠ 0,6',
      'x != 0,6',
      '0,6 =',
      '0,6 +',
      '0,6)',
      '0,6 e meio',
      '0,6 anos 7',
      '.',
      '0,6 sinx',
    ],
    blank: [' ', '\n\t', '\u200b'],
  });
  marks(exact('number', '2500000'), 'en', {
    correct: [
      '2.5 million',
      '2.5 million people',
      '$2.5 Million',
      '2,500 thousand',
      '0.0025 billion',
      '5/2 million',
      '2.5x10^6',
      '2.5 X 10^{6}',
    ],
    incorrect: ['2.5', '2500000 thousand'],
    invalid: [
      '2 million 500',
      '2.5M',
      '2500000 hundred',
      '2500000 milion',
      '2500000 negative',
      '2500000 or so',
      '2500000 squared',
    ],
  });
  marks(exact('number', '2500'), 'pt-BR', {
    correct: ['2,5 mil', '2,5 mil habitantes', '0,0025 milhão de pessoas', 'R$ 2,5 mil'],
  });
  marks(exact('number', '9'), 'pt-BR', {
    correct: [
      '9 anos',
      '9anos',
      '9º ano',
      'n = 8,64 ≈ 9',
      '9 h',
      '9 seconds',
      '9 sec',
      '9 °C',
      '9 in total',
      '9 vezes',
      '9 kg/m3',
      '9 u.m.',
      '9 R$',
      '9 µg',
    ],
  });
  marks(exact('number', '1/3'), 'pt-BR', {
    correct: ['1/3 = 0,333', '1/3 ≈ 0,33', '1/3 = 0,333...', '1/3 = 33,3%', '100/3 %'],
    'incorrect exact-needed': ['0,333'],
    'invalid chain-disagrees': ['1/3 = 0,34', '1/3 = 0,31', '2/7 = 1/3', '0,31 = 100/3%', '1/3 = 3'],
  });
  marks(exact('number', '2/3'), 'en', { correct: ['2/3 = 0.666', '2/3 = 0.667'] });
  marks(exact('number', '2^100'), 'en', { correct: ['2^100 = 1.27e30', '2^100 ≈ 1.27 × 10^30'] });
  marks(exact('number', '-1500'), 'en', { correct: ['-$1,500', '$-1,500', '–1500', '- 1500'] });
});

describe('functions and constants', () => {
  marks(exact('number', '1/2'), 'pt-BR', {
    correct: [
      ...[
        'sen(pi/6)',
        'sen 30°',
        'SEN(30º)',
        'cos 60 graus',
        tex`\sin 30^\circ`,
        'sen²(π/4)',
        'tg(pi/4)/2',
        '1/cossec(pi/6)',
        'cotg(pi/4)/2',
      ],
      ...[
        'arcsen(1)/pi',
        'arc sen(1)/pi',
        'sen^2 135°',
        'sen^-1(1)/Pi',
        'arctg(1)*2/π',
        'senh(arcsenh(0,5))',
        'raiz(0,25)',
        'raiz de 0,25',
        '√0,25',
        '|-0,5|',
        '||-1| - 1,5|',
      ],
      ...[
        tex`\sqrt[3]{1/8}`,
        '∛(1/8)',
        '⌊1,5⌋/⌈1,5⌉',
        'piso(1,5)/teto(1,5)',
        '1/2!',
        'log_4(2)',
        'log4(2)',
        tex`\log_{4} 2`,
        'log10(10)/2',
      ],
      ...[
        'ln 2/ln 4',
        '5/binomial(5,2)',
        '5/nCr(5; 2)',
        tex`5/\binom{5}{2}`,
        'sgn(3)/2',
        tex`\left(\frac{1}{4}\right)^{0,5}`,
        '[{1}/2]',
      ],
    ],
    'invalid wrong-arguments': ['binomial(5)', 'binomial 5'],
    'invalid undefined-value': ['1/0'],
    'invalid unbalanced-bracket': ['(1/2', '(1/2]', '|1/2'],
    invalid: ['3!!', 'sen', '()', '1//2'],
  });
  marks(exact('number', '2'), 'en', { correct: ['log(100)', 'log 100', 'log(e^2)', 'log₂4', 'log2(4)'] });
  marks(exact('number', 'ln(2)'), 'en', { correct: ['log2', 'ln2', 'Ln(2)'], incorrect: ['log10(2)'] });
  marks(exact('number', '1 + sqrt(3)*i'), 'en', { correct: ['1+√3i', '1 + i√3', '1+isqrt(3)', '2e^(iπ/3)', '1+√-3'] });
  marks(exact('number', 'inf'), 'pt-BR', {
    correct: ['∞', '+inf', 'infinito', tex`\infty`],
    incorrect: ['-∞', '1e999'],
  });
  marks(exact('number', '512'), 'en', { correct: ['2^3^2'] });
  marks(exact('number', '4'), 'en', { incorrect: ['-2^2'] });
  marks(exact('number', '1/(2*pi)'), 'en', { 'invalid needs-brackets': ['1/2pi', '1/2 π'] });
});

describe('diagnoses', () => {
  marks(near('number', '0.0212111'), 'en', {
    'incorrect wrong-sign': ['-0.0212111'],
    'incorrect percentage-for-fraction': ['2.121'],
    'incorrect too-few-digits': ['0.021', '0.02', '2.1%'],
  });
  marks(near('number', '25'), 'en', { 'incorrect fraction-for-percentage': ['0.25'] });
  marks(near('number', '1.606938e62'), 'en', { 'incorrect too-few-digits': ['1.6e62'] });
});

describe('form: evaluated', () => {
  marks({ ...exact('number', '-2 + 2*i'), form: 'evaluated' }, 'en', {
    correct: ['2i - 2', '2(i - 1)', '-2.0 + 2.0i', '(1+i)^3 = -2 + 2i'],
    'incorrect wrong-sign': ['2 - 2i'],
    incorrect: ['-13/5 + 13*i/5'],
    'invalid not-evaluated': [
      '(1+i)^3',
      '(1+i)(1+i)(1+i)',
      '2i(1+i)',
      '1 + 3i - 3 - i',
      '(1+i)³',
      '-4/(1+i)',
      'sqrt(8) e^(3 pi i/4)',
    ],
  });
  marks({ ...near('number', 'sqrt(2)/2'), form: 'evaluated' }, 'en', {
    correct: ['1/sqrt(2)', '0.7071', '7.071 x 10^-1', '70.71%', 'sqrt(1/2)'],
    'invalid not-evaluated': ['cos(pi/4)', 'sqrt(0.5^2 + 0.5^2)'],
  });
  marks({ ...near('number', '36'), form: 'evaluated' }, 'en', {
    correct: ['36', '3.6e1', '12*3 = 36'],
    'invalid not-evaluated': ['12*3', '30 + 6', '6^2', '72/2', 'sqrt(1296)'],
  });
  marks({ ...near('number', 'pi/4'), form: 'evaluated' }, 'en', {
    correct: ['45°', '0.25pi'],
    'invalid not-evaluated': ['atan(1)'],
  });
  marks({ ...near('number', '2^100'), form: 'evaluated' }, 'en', { correct: ['1.2677e30', '1.2677*10^30'] });
});

describe('limits', () => {
  const nested = (depth: number): string => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
  marks(exact('number', '1'), 'en', {
    correct: [nested(64), `1${'+0'.repeat(999)}`, `${'-'.repeat(1998)}1`],
    'invalid too-long': [`1${'+0'.repeat(1000)}`],
    'invalid too-deep': [
      nested(65),
      `1${'^1'.repeat(65)}`,
      `${'√'.repeat(65)}1`,
      `${'sin '.repeat(65)}1`,
      tex`\frac`.repeat(300),
    ],
    'invalid too-much-work': ['9^9^9^9', '(10^9)!'],
    invalid: ['constructor', '__proto__', 'process.exit()'],
  });
});
