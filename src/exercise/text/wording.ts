import { LANGUAGES, type Language } from '../../common/language.js';
import type { Path } from '../../common/yaml.js';
import { type Exercise, located } from '../exercise.js';
import type { Scope } from '../language/scope.js';
import type { Text } from '../schema.js';
import type { RichText } from '../variant.js';
import { fillTemplate } from './template.js';

/** The language in which a text is given: the one wanted, or else the only one that it has. */
export function languageOf(text: Text, wanted: Language): Language {
  if (typeof text === 'string') return wanted;
  return [wanted, ...LANGUAGES].find((lang) => text[lang] !== undefined) ?? wanted;
}

/** English, unless the statement is given in another language alone. */
export function ownLanguage({ definition }: Exercise): Language {
  return languageOf(definition.statement, 'en');
}

export function wordingOf(text: Text, lang: Language): string {
  return typeof text === 'string' ? text : (text[languageOf(text, lang)] ?? '');
}

/** Numbers always follow the language wanted, since that is the one in which the student's own will be read. */
export function fillText(
  exercise: Exercise,
  path: Path,
  text: Text,
  scope: Scope,
  lang: Language,
  isTex = false,
): RichText {
  const place = typeof text === 'string' ? path : [...path, languageOf(text, lang)];
  return located(exercise, place, () => fillTemplate(wordingOf(text, lang), scope, lang, isTex));
}
