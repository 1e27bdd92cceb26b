// What an explorer is: sliders, and a picture of their values. Nothing here touches the page.
import type { Language } from '../../../../common/language.js';
import type { Chart } from '../../../../engine/plot.js';

export interface Slider {
  readonly name: string;
  readonly tex: string;
  /** Without it the slider is half as wide. */
  readonly meaning?: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly initial: number;
}

export type Values = (name: string) => number;

export interface Picture {
  /** The first is the main one. */
  readonly figures: readonly { readonly caption: string; readonly chart: Chart }[];
  /** Markdown with TeX. */
  readonly findings: string;
}

export interface Model {
  readonly id: string;
  readonly name: string;
  readonly tex: string;
  readonly sliders: readonly Slider[];
  /** Settings worth seeing, by name. Sliders that one leaves out return to their initial values. */
  readonly examples: Readonly<Record<string, Readonly<Record<string, number>>>>;
  picture(value: Values): Picture;
}

export type Explorer = readonly [Model, ...Model[]];

export function decimal(value: number, places: number, lang: Language): string {
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return value.toLocaleString(lang, { ...digits, useGrouping: false }).replace('-', '−');
}

export function decimalTex(value: number, places: number, lang: Language): string {
  return decimal(value, places, lang).replace(',', '{,}').replace('−', '-');
}
