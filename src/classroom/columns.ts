// What the titles of columns, and the keys of answers files, mean. Patterns see folded text.

const NUMBER = '(?:numero|num|nro|no|n|codigo|cod)(?: d[aeo])?';
const STUDENT = '(?:alun[oa](?: a)?|estudante|discente|student)';
const SCHOOL_ID = `matricula|ra|r a|dre|nusp|${NUMBER} usp|prontuario|registro academico|${STUDENT} ?(?:id|number|no)|id ?number|(?:id|${NUMBER}) (?:d[oa] )?${STUDENT}|${NUMBER} identificacao`;
const EMAIL = 'e ?mail|correio eletronico';

/** Each role's titles, the most telling first. */
const TITLES = {
  id: [
    `(?:${NUMBER} )?(?:${SCHOOL_ID})(?: d[oa] ${STUDENT})?`,
    'sis user id|id do usuario (?:do |no )?sis',
    `.*\\b(?:${SCHOOL_ID})\\b.*`,
    `id|identificador|identificacao|identifier|user ?id|registro|registration(?: number)?|${NUMBER}|(?:.* )?(?:your|seu) id`,
  ],
  email: [`(?:endereco de )?(?:${EMAIL})(?: address)?`, `.*\\b(?:${EMAIL})\\b.*`],
  login: ['user ?name|login|nome de usuario|usuario|identificacao de usuario|sis login id|id de login (?:do )?sis'],
  fullName: [
    `full ?name|nome completo(?: d[oa] ${STUDENT})?|nome e sobrenome|student ?(?:s )?name|nome d[oa] ${STUDENT}`,
  ],
  name: ['name|nome', '(?:.* )?(?:your|seu) (?:full )?(?:name|nome)(?: completo)?'],
  firstName: ['first ?name|given name|primeiro nome|nome proprio'],
  lastName: ['last ?name|surname|family name|sobrenome|ultimo nome'],
  student: [STUDENT],
  section: ['sections?|secao|turma|class|groups?|grupos?'],
  sheet: ['sheet(?: code)?|(?:codigo da )?(?:folha|lista|prova)', '.*\\b(?:sheet code|codigo da (?:folha|lista))\\b.*'],
  timestamp: [
    'time ?stamp|carimbo de data(?: e)? hora|data(?: e)? hora',
    'completion time|hora de conclusao|completed|completo|submitted(?: at| on)?|enviado em|data de envio',
    'date|data|time',
  ],
} as const;

/** The first columns of grades.csv. */
export const GRADES_COLUMNS = ['id', 'name', 'score', 'max', 'percent', 'status'] as const;

export type Role = keyof typeof TITLES;

// Whole titles are tried before titles that merely hold a word.
const PATTERNS = Object.entries(TITLES)
  .flatMap(([role, sources]) => sources.map((source, rank) => ({ role: role as Role, rank, source })))
  .sort((a, b) => Number(a.source.startsWith('.*')) - Number(b.source.startsWith('.*')))
  .map(({ role, rank, source }) => ({ role, rank, pattern: new RegExp(`^(?:${source})$`) }));

/** Lower case, without accents or punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

export function roleOf(title: string): Role | undefined {
  return patternOf(title)?.role;
}

/** For each role, the indices of the columns that have it, the most telling first. */
export type Columns = Readonly<Partial<Record<Role, readonly number[] | undefined>>>;

export function findColumns(header: readonly string[]): Columns {
  const columns: Partial<Record<Role, number[]>> = {};
  const found = header.flatMap((title, index) => {
    const match = patternOf(title);
    return match ? { ...match, index } : [];
  });
  for (const { role, index } of found.sort((a, b) => a.rank - b.rank))
    columns[role] = [...(columns[role] ?? []), index];
  return columns;
}

/** A title with the word inside a sentence counts only if it is short, or a note above a table would pass for one. */
function patternOf(title: string): (typeof PATTERNS)[number] | undefined {
  if (title.length > 100 || /\S@\S/.test(title)) return undefined;
  const folded = fold(title);
  const withoutAside = fold(title.replace(/\([^()]*\)/g, ''));
  return PATTERNS.find(({ pattern }) => pattern.test(folded) || pattern.test(withoutAside));
}
