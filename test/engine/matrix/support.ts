import type { Expr } from '../../../src/math/expression.js';
import { parse } from '../../../src/math/parse.js';
import { toText } from '../../../src/math/print.js';

export const vectorOf = (text: string) => text.split(',').map((each) => parse(each));

/** Rows are parted by semicolons: '1, 2; 3, 4'. */
export const matrixOf = (text: string) => text.split(';').map(vectorOf);

export const texts = (values: readonly Expr[]) => values.map((value) => toText(value));
