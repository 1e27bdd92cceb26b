import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src/exercise/language/evaluate.js';
import { Scope } from '../../src/exercise/language/scope.js';
import { isEquation, isFormula, isList } from '../../src/exercise/language/value.js';
import { LIBRARY, LIBRARY_SECTIONS } from '../../src/exercise/library/index.js';
import { TEXT_HELPERS } from '../../src/exercise/text/helpers.js';
import { fillTemplate } from '../../src/exercise/text/template.js';
import { someNode, symbolsOf } from '../../src/math/expression.js';
import { complexValue } from '../../src/math/measure.js';
import { integer, isNamedConstant } from '../../src/math/nodes.js';
import { toText } from '../../src/math/print.js';
import { rationalToDouble } from '../../src/math/rational.js';
import { substitute } from '../../src/math/rewrite.js';

const empty = new Scope(new Map());

/** A value as plain numbers: formulas are sampled at fixed whole values of their variables. */
function sampled(value) {
  if (isList(value)) return value.flatMap((item) => sampled(item));
  if (isEquation(value)) return sampled([value.left, value.right]);
  if (!isFormula(value)) return [value];
  if (someNode(value, (node) => node.type === 'term' || isNamedConstant(node, 'inf'))) return [toText(value)];
  return [1, 2, 3].flatMap((k) => {
    const values = symbolsOf(value).map((name) => [
      name,
      integer(k + ([...name].reduce((sum, c) => sum + c.charCodeAt(0), 0) % 3)),
    ]);
    const { re, im } = complexValue(substitute(value, Object.fromEntries(values)));
    return [rationalToDouble(re), rationalToDouble(im)];
  });
}

describe('the examples of the reference', () => {
  it.each([...LIBRARY.values()])('$signature', ({ example: [use, value] }) => {
    const expected = sampled(evaluate(value, empty)).map((each) =>
      typeof each === 'number' ? expect.closeTo(each, 4 - Math.ceil(Math.log10(Math.abs(each) || 1e-5))) : each,
    );
    expect(sampled(evaluate(use, empty))).toEqual(expected);
  });

  it.each(Object.entries(TEXT_HELPERS))('{{%s}}', (_, { example: [use, markdown] }) => {
    expect(fillTemplate(use, empty, 'en').markdown).toEqual(markdown ?? expect.stringContaining('$'));
  });

  it('have names that do not clash', () => {
    expect(
      Object.values(LIBRARY_SECTIONS)
        .flat()
        .map(({ name }) => name),
    ).toEqual([...LIBRARY.keys()]);
  });
});
