import { scaleLinear, scaleLog } from 'd3-scale';
import Fraction from 'fraction.js';
import type { Language } from '../../common/language.js';
import type { Axis } from '../../engine/plot.js';
import { formatFixed } from '../../math/format-number.js';

type Range = readonly [number, number];

export interface Tick {
  readonly value: number;
  readonly label: string;
}

export interface FittedAxis {
  readonly ticks: readonly Tick[];
  /** Where a value falls: 0 at the start of the axis and 1 at its end. */
  share(value: number): number;
}

/** Values beyond these overflow the arithmetic of scales. */
const [SMALLEST, LARGEST] = [1e-290, 1e290];

function extentOf(axis: Axis, values: readonly number[]): Range {
  const isLog = axis.scale === 'log';
  const usable = (value: number): boolean => Math.abs(value) < LARGEST && (!isLog || value > SMALLEST);
  const known = (axis.range?.every(usable) ? axis.range : values).filter(usable);
  if (known.length === 0) return isLog ? [1, 1000] : [0, 10];
  const [low, high] = [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
  if (high - low > Math.max(Math.abs(high) * 1e-9, SMALLEST)) return [low, high];
  if (isLog) return [low / 10, high * 10];
  const margin = Math.abs(low) > SMALLEST ? Math.abs(low) / 2 : 1;
  return [low - margin, high + margin];
}

function decimalLabel(value: number, places: number, lang: Language): string {
  return formatFixed(new Fraction(value.toFixed(places)), places, 'prose', lang);
}

function placesOf(value: number): number {
  const [mantissa = '', exponent] = Number(value.toPrecision(12)).toExponential().split('e');
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent));
}

function scientificLabel(value: number, lang: Language): string {
  if (value === 0) return '0';
  const [mantissa = 1, exponent = 0] = value.toExponential(11).split('e').map(Number);
  const power = `10^{${String(exponent).replace('-', '−')}}`;
  return mantissa === 1 ? power : `${decimalLabel(mantissa, placesOf(mantissa), lang)}×${power}`;
}

function labelled(values: readonly number[], samePlaces: boolean, lang: Language): Tick[] {
  const largest = Math.max(...values.map(Math.abs));
  const places = Math.max(0, ...values.map(placesOf));
  const isScientific = largest >= 1e7 || (samePlaces ? largest < 1e-4 : places > 4);
  return values.map((value) => ({
    value,
    label: isScientific
      ? scientificLabel(value, lang)
      : decimalLabel(value, samePlaces && value !== 0 ? places : placesOf(value), lang),
  }));
}

function logTicks([low, high]: Range, count: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = Math.max(1, Math.ceil((last - first) / (count + 2)));
  const exponents = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const ticks = exponents
    .filter((exponent) => exponent % stride === 0)
    .flatMap((exponent) => (last - first <= 2 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${exponent}`)))
    .filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
  return ticks.length >= 2 ? ticks : scaleLinear([low, high], [0, 1]).ticks(count);
}

/** Chooses the range and about `count` round ticks. */
export function fitAxis(axis: Axis, values: readonly number[], count: number, lang: Language): FittedAxis {
  const extent = extentOf(axis, values);
  if (axis.scale === 'log') {
    const scale = scaleLog(extent, [0, 1]);
    if (!axis.range) scale.nice();
    const [low = 1, high = 10] = scale.domain();
    return { share: scale, ticks: labelled(logTicks([low, high], count), false, lang) };
  }
  const scale = scaleLinear(extent, [0, 1]);
  // A count of steps ends where its data ends.
  if (!axis.range && !axis.wholeTicks) scale.nice(count);
  const ticks = scale.ticks(count).filter((value) => !axis.wholeTicks || Number.isInteger(value));
  return { share: scale, ticks: labelled(ticks, true, lang) };
}
