// The engine words its refusals in English, for authors. Through the solver, students read them too.
import type { Language } from '../../common/language.js';

/** `{}` stands for a name, a number or a formula. The translation keeps their order. */
const IN_PORTUGUESE: Readonly<Record<string, string>> = {
  'at most {} equations and conditions are taken': 'são aceitas no máximo {} equações e condições',
  'there is no equation to solve: give one such as {}': 'não há equação para resolver: escreva uma, como {}',
  'the powers of {} are too high: the degree in {} may be at most {}':
    'as potências de {} são altas demais: o grau em {} pode ser no máximo {}',
  'each {} needs an index that is a letter plus a whole number, as in {}':
    'cada {} precisa de um índice formado por uma letra mais um número inteiro, como em {}',
  '"{}" has no term of a sequence, such as y(n+1) in an equation or y(0) in a condition':
    '"{}" não tem nenhum termo de sequência, como y(n+1) numa equação ou y(0) numa condição',
  '"{}" is not a recurrence: it needs terms such as y(n+1) and y(n)':
    '"{}" não é uma recorrência: faltam termos como y(n+1) e y(n)',
  '"{}" has two sequences, {} and {}, but one is expected':
    '"{}" tem duas sequências, {} e {}, e cada uma precisa da sua equação',
  '"{}" has two index letters, {} and {}': '"{}" usa duas letras como índice, {} e {}',
  '"{}" is not a condition on {}: write one as {}': '"{}" não é uma condição sobre {}: escreva-a como {}',
  '"{}" must link one step to the next, as in {}': '"{}" deve ligar um passo ao seguinte, como em {}',
  '"{}" has no value: put a number in its place': '"{}" não tem valor: ponha um número no lugar',
  '"{}" has no value: put a number in its place, or give it an index':
    '"{}" não tem valor: ponha um número no lugar ou acrescente um índice',
  '"{}" has no value: the conditions of a system need numbers':
    '"{}" não tem valor: as condições de um sistema precisam ser numéricas',
  'the index of {} must be {} plus a whole number': 'o índice de {} deve ser {} mais um número inteiro',
  'the index of {} must be a whole number up to {}': 'o índice de {} deve ser um número inteiro até {}',
  'the order of a recurrence may be at most {}': 'a ordem de uma recorrência pode ser no máximo {}',
  'the orders of a system may add up to {} at most': 'as ordens de um sistema podem somar no máximo {}',
  'the highest term of the recurrence cancels out': 'o termo de maior índice da recorrência se cancela',
  'the recurrence does not determine {}: that step divides by zero':
    'a recorrência não determina {}: nesse passo há uma divisão por zero',
  'the recurrence does not determine {}: its coefficient is 0':
    'a recorrência não determina {}: o coeficiente desse termo é 0',
  'the recurrence gives {}, which contradicts a condition': 'a recorrência dá {}, o que contradiz uma condição',
  'write the recurrence as {} = ..., so that it can be iterated':
    'escreva a recorrência na forma {} = ..., para que ela possa ser iterada',
  'to iterate the recurrence, give the value of {}': 'para iterar a recorrência, informe o valor de {}',
  'the conditions may lie at most {} terms apart': 'as condições podem estar a no máximo {} termos de distância',
  'the condition {} is not linear': 'a condição {} não é linear',
  'the conditions do not single out one solution: write each as {}':
    'as condições não determinam uma única solução: escreva cada uma como {}',
  'no solution meets every condition: {} contradicts the rest of the problem':
    'nenhuma solução satisfaz todas as condições: {} contradiz o resto do problema',
  'no real solution meets every condition': 'nenhuma solução real satisfaz todas as condições',
  '{} must give one term a number as its value': '{} deve atribuir um número a um único termo',
  '{} is given two values': '{} recebeu dois valores',
  '{} is not a term of any of the sequences ({})': '{} não é um termo de nenhuma das sequências ({})',
  '{} is not a starting value: give every sequence its first terms, from index {}':
    '{} não é um valor inicial: informe os primeiros termos de cada sequência, a partir do índice {}',
  'the sequence {} needs an equation of its own: {}': 'a sequência {} precisa de uma equação própria: {}',
  'a sequence of a system cannot be named {}, which is the index':
    'uma sequência de um sistema não pode se chamar {}, que é o índice',
  'each sequence needs one equation, but there are {} for {}':
    'cada sequência precisa de uma equação, mas há {} para {}',
  'the equations cannot be solved for {}: write it alone on the left of one':
    'não é possível isolar {} nas equações: escreva esse termo sozinho no lado esquerdo de uma delas',
  'the closed form that was found fails its check against iteration':
    'a fórmula encontrada não confere com os termos obtidos por iteração',
  'the closed form that was found for {} fails its check against iteration':
    'a fórmula encontrada para {} não confere com os termos obtidos por iteração',
  'the roots of the polynomial lie too close together to be told apart':
    'as raízes do polinômio estão próximas demais para serem distinguidas',
  'division by zero': 'há uma divisão por zero',
  'the logarithm of zero is undefined': 'o logaritmo de zero não está definido',
  'the value is undefined': 'um dos valores não está definido',
  'a finite number is needed': 'é preciso um número finito',
  'a real number is needed, but the value is complex': 'é preciso um número real, mas o valor é complexo',
  'a value is too large, too small or too finely balanced to evaluate':
    'um valor é grande demais, pequeno demais ou sensível demais para ser calculado',
  'the formula needs too much work to evaluate': 'a fórmula exige cálculos demais',
};

function patternOf(template: string): RegExp {
  const pieces = template.split('{}').map((piece) => piece.replace(/[.*+?^$()|[\]\\]/g, '\\$&'));
  return new RegExp(`^${pieces.join('(.+?)')}$`, 's');
}

/** The reason of a UserError that `solve` threw. */
export function refusalIn(lang: Language, reason: string): string {
  if (lang === 'en') return reason;
  for (const [english, portuguese] of Object.entries(IN_PORTUGUESE)) {
    const values = patternOf(english).exec(reason)?.slice(1);
    if (values) return portuguese.replaceAll('{}', () => inPortugueseNotation(values.shift() ?? ''));
  }
  return `o Lamerey não consegue resolver este problema (motivo, em inglês: ${reason})`;
}

function inPortugueseNotation(formula: string): string {
  return formula.replace(/(?<=\d)\.(?=\d)/g, ',');
}
