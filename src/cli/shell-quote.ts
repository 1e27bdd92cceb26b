/** An argument as it must be typed in a shell, for commands that are printed to be copied. */
export function shellQuote(argument: string): string {
  return /^[\w=.,/:+-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`;
}
