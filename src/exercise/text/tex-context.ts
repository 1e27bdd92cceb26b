const TAKES_ONE = /(?:(?<!\\)[_^]|\\(?:[dt]?frac|binom|sqrt(?:\[[^\]]*\])?|overline|underline|boxed|mathbf))\s*$/;
const TAKES_TWO = /\\(?:[dt]?frac|binom)\s*$/;

/** Whether TeX would take only the next character as an argument, as after `x^`, `\frac` and `\frac{1}`. */
export function awaitsArgument(tex: string): boolean {
  const end = tex.slice(-2000).trimEnd();
  return TAKES_ONE.test(end.slice(-40)) || TAKES_TWO.test(withoutLastArgument(end).slice(-40));
}

function withoutLastArgument(tex: string): string {
  if (/\d$/.test(tex)) return tex.slice(0, -1);
  if (!tex.endsWith('}')) return '';
  let depth = 0;
  for (let k = tex.length - 1; k >= 0; k--) {
    if (tex[k] === '}') depth++;
    else if (tex[k] === '{' && --depth === 0) return tex.slice(0, k);
  }
  return '';
}
