export const LANGUAGES = ['en', 'pt-BR'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One thing, usually a text, in every language. */
export type Localized<T = string> = Readonly<Record<Language, T>>;
