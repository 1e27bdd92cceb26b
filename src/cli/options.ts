import { InvalidArgumentError, Option } from 'commander';
import { LANGUAGES } from '../common/language.js';

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language of the text').choices(LANGUAGES);
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

/** For a flag that may be given several times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
