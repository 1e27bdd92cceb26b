/** `a` for position 0: the letter of a part, or of an option. */
export function letterAt(position: number): string {
  return String.fromCharCode('a'.charCodeAt(0) + position);
}

/** How a part is named outside a sheet: `(a)`. */
export function partLetter(position: number): string {
  return `(${letterAt(position)})`;
}
