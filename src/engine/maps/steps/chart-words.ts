import type { Language, Localized } from '../../../common/language.js';

interface ChartWords {
  readonly fixedPoints: string;
  readonly diagonal: string;
  readonly orbit: string;
  value(name: string, value: number): string;
  graph(fixedPoints: readonly number[]): string;
  cobweb(orbit: readonly number[]): string;
  timeSeries(orbit: readonly number[]): string;
  bifurcation(parameter: string, range: readonly number[]): string;
}

function listWriter(lang: Language): (values: readonly number[], separator?: string) => string {
  const write = (value: number): string => String(Number(value.toPrecision(4))).replace('.', lang === 'en' ? '.' : ',');
  return (values, separator = lang === 'en' ? ', ' : '; ') => values.map(write).join(separator);
}

const [en, pt] = [listWriter('en'), listWriter('pt-BR')];

export const CHART_WORDS: Localized<ChartWords> = {
  en: {
    fixedPoints: 'fixed points',
    diagonal: 'diagonal',
    orbit: 'orbit',
    value: (name, value) => `${name} = ${en([value])}`,
    graph: (points) =>
      `The graph of the map and the diagonal${points.length > 0 ? `, which meet at ${en(points)}` : ''}.`,
    cobweb: (orbit) =>
      `A cobweb diagram: a path between the graph and the diagonal that begins ${en(orbit.slice(0, 4))} and ends at ${en(orbit.slice(-1))}.`,
    timeSeries: (orbit) =>
      `The orbit against time: it begins ${en(orbit.slice(0, 3))}, and its last terms are ${en(orbit.slice(-4))}.`,
    bifurcation: (parameter, range) =>
      `A bifurcation diagram: the values that an orbit takes in the long run, for ${parameter} from ${en(range, ' to ')}.`,
  },
  'pt-BR': {
    fixedPoints: 'pontos fixos',
    diagonal: 'diagonal',
    orbit: 'órbita',
    value: (name, value) => `${name} = ${pt([value])}`,
    graph: (points) =>
      `O gráfico da função e a diagonal${points.length > 0 ? `, que se encontram em ${pt(points)}` : ''}.`,
    cobweb: (orbit) =>
      `Diagrama de Lamerey: um caminho entre o gráfico e a diagonal que começa por ${pt(orbit.slice(0, 4))} e termina em ${pt(orbit.slice(-1))}.`,
    timeSeries: (orbit) =>
      `A órbita ao longo do tempo: começa por ${pt(orbit.slice(0, 3))}, e os últimos termos são ${pt(orbit.slice(-4))}.`,
    bifurcation: (parameter, range) =>
      `Diagrama de bifurcação: os valores que uma órbita assume a longo prazo, para ${parameter} de ${pt(range, ' a ')}.`,
  },
};
