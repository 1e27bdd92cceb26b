import { type Cell, cellText } from '../../files/table/cells.js';

/** Milliseconds since 1970, read day first and read month first. The two differ only where `01/02/2026` is in doubt. */
type Readings = readonly [dayFirst: number, monthFirst: number];

export interface Moment {
  readonly readings: Readings;
  /** Otherwise it is the time on some clock, and is held as UTC. */
  readonly hasZone: boolean;
}

const MONTHS = [
  'jan',
  'feb|fev',
  'mar',
  'apr|abr',
  'may|mai',
  'jun',
  'jul',
  'aug|ago',
  'sep|set',
  'oct|out',
  'nov',
  'dec|dez',
];
const CLOCK =
  /(?<!\d)(\d{1,2})[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:z|gmt|utc)?\s*(?:([+-])(\d{1,2}):?(\d\d)?)?/;
const DAY_MILLISECONDS = 86_400_000;
const FARTHEST_ZONE_MILLISECONDS = 14 * 3_600_000;
const SPREADSHEET_DAYS_TO_1970 = 25_569;

/** Reads a column of times, in which one date such as 13/06 settles the order for all. */
export function readMoments(cells: readonly (Cell | undefined)[], isDayFirst = false): (Moment | undefined)[] {
  const readings = cells.map(readingsOf);
  const fails = (order: 0 | 1): boolean =>
    readings.some((both) => Number.isNaN(both[order]) && !both.every(Number.isNaN));
  const isOnlyDayFirst = !fails(0) && (fails(1) || isDayFirst);
  const isOnlyMonthFirst = fails(0) && !fails(1);
  return readings.map(([dayFirst, monthFirst], k) => {
    const first = isOnlyMonthFirst || Number.isNaN(dayFirst) ? monthFirst : dayFirst;
    const second = isOnlyDayFirst || Number.isNaN(monthFirst) ? dayFirst : monthFirst;
    return Number.isNaN(first) ? undefined : { readings: [first, second], hasZone: hasZone(cells[k]) };
  });
}

/** Whether `a` is the later, however their dates are read and wherever a clock without a zone stood. */
export function isLater(a: Moment | undefined, b: Moment | undefined): boolean {
  if (!a || !b) return false;
  const margin = a.hasZone === b.hasZone ? 0 : FARTHEST_ZONE_MILLISECONDS;
  return a.readings[0] > b.readings[0] + margin && a.readings[1] > b.readings[1] + margin;
}

function hasZone(cell: Cell | undefined): boolean {
  const text = cell instanceof Date ? '' : folded(cell);
  return /^\d{10}/.test(text) || /z|gmt|utc|[+-]/.test(CLOCK.exec(text)?.[0] ?? '');
}

function folded(cell: Cell | undefined): string {
  return cellText(cell).slice(0, 100).normalize('NFKC').toLowerCase();
}

function readingsOf(cell: Cell | undefined): Readings {
  if (cell instanceof Date) return [cell.getTime(), cell.getTime()];
  const text = folded(cell);
  if (/^\d+([.,]\d+)?$/.test(text)) {
    const time = timeOfNumber(Number(text.replace(',', '.')));
    return [time, time];
  }
  const clock = CLOCK.exec(text);
  const time = clock ? timeOfDay(clock) : 0;
  const [dayFirst, monthFirst] = daysOf(text.replace(CLOCK, ' '));
  return [dayFirst + time, monthFirst + time];
}

/** A spreadsheet's count of days, or seconds or milliseconds since 1970. */
function timeOfNumber(value: number): number {
  if (value > 30_000 && value < 100_000) return Math.round((value - SPREADSHEET_DAYS_TO_1970) * DAY_MILLISECONDS);
  if (value > 1e9 && value < 1e10) return value * 1000;
  return value > 1e12 && value < 1e13 ? value : Number.NaN;
}

function timeOfDay([
  ,
  hour,
  minute,
  second = '0',
  half,
  sign,
  zoneHour = '0',
  zoneMinute = '0',
]: RegExpExecArray): number {
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute));
  return ((hours * 60 + Number(minute) - offset) * 60 + Number(second.replace(',', '.'))) * 1000;
}

function daysOf(text: string): Readings {
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  const named = MONTHS.findIndex((names) => new RegExp(`(?<![a-z])(${names})`).test(text)) + 1;
  if (numbers.length !== (named > 0 ? 2 : 3)) return [Number.NaN, Number.NaN];
  const [a = 0, b = 0, c = 0] = numbers;
  if (named === 0 && a <= 31) return [dayOf(c, b, a), dayOf(c, a, b)];
  const day = named === 0 ? dayOf(a, b, c) : dayOf(Math.max(a, b) > 31 ? Math.max(a, b) : b, named, a > 31 ? b : a);
  return [day, day];
}

function dayOf(year: number, month: number, day: number): number {
  const isDate = month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDate ? Date.UTC(year < 100 ? year + 2000 : year, month - 1, day) : Number.NaN;
}
