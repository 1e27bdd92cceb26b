import { equation } from '../../src/math/nodes.js';
import { parse } from '../../src/math/parse.js';

export function parseEquation(source: string) {
  const [left = '', right = ''] = source.split('=');
  return equation(parse(left), parse(right));
}
