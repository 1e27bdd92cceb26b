/** The works that the lessons and the catalogue cite by author and year. */
export const SOURCES = [
  {
    authors: 'Anjos, T. A. N.; Toledo, M. C. P.',
    year: 2012,
    title: 'Comparação dos modelos contínuo e discreto de Malthus e Verhulst',
    publisher: 'Sigmae 1(1), 97–109',
  },
  {
    authors: 'Diniz, G. L.',
    year: 2024,
    title: 'Equações de diferenças e sistemas com aplicações biológicas',
    publisher: '2. ed., SBMAC',
  },
  {
    authors: 'Martinez, A. S.',
    year: 2018,
    title: 'Notas de aula da disciplina Física Computacional',
    publisher: 'USP',
  },
  { authors: 'Novaki, C.', year: 2017, title: 'Equações de diferenças na projeção de populações', publisher: 'UTFPR' },
] as const;
