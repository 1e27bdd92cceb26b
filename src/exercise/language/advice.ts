/** Habits from paper, TeX and word processors that the authors' language does not share. The first that fits is told. */
const HABITS: readonly (readonly [sign: RegExp, advice: string])[] = [
  [/\{\{/, 'Double braces are for text: a formula uses the name alone'],
  [/_[{(]/, 'Write a term of a sequence as y(n+1)'],
  [/[\\${}]/, 'A formula is not TeX: write it as in (a + b)/2 or x^(n+1), with no "$"'],
  [/[“”‘’]/, 'Use straight quotes (")'],
  [/[≠≤≥]|<>|=[<>]/, 'The comparisons are <, <=, >, >=, == and !='],
  [/[×·⋅÷−–²³√π]/, 'Use the signs of the keyboard: * / - ^ sqrt(x) pi'],
  [/\p{L}(?<![A-Za-z])/u, 'A name has no accents, and a Greek letter is spelt out, as in lambda'],
  [/%/, 'Write a percentage as a share: 0.2 for 20%'],
  [/\d,\d/, 'Write decimals with a point, in every language'],
  [/;/, 'Separate items with a comma and a space'],
  [/[\w)]\[[^[\]]*,/, 'An entry of a matrix is M[row][column]'],
  [/\|/, 'Write an absolute value as abs(x)'],
];

/** A sentence to append to the error of a formula that cannot be read, or nothing. */
export function adviceOnFormula(source: string): string {
  const advice = HABITS.find(([sign]) => sign.test(source))?.[1];
  return advice ? `. ${advice}` : '';
}
