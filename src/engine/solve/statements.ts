/**
 * The equations and conditions in a piece of text. Outside brackets, a semicolon or a line break parts them, and so
 * does a comma that is not followed by a digit.
 */
export function splitStatements(text: string): string[] {
  const statements = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|,(?=\d)\d|./gsu)) {
    if (/^[([{]$/.test(token)) depth++;
    if (/^[)\]}]$/.test(token)) depth--;
    if (depth <= 0 && /^[;,\n]$/.test(token)) statements.push('');
    else statements.push(`${statements.pop()}${token}`);
  }
  return statements.map((each) => each.trim()).filter((each) => each !== '');
}
