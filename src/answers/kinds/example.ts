import { UserError } from '../../common/user-error.js';
import type { Expr } from '../../math/expression.js';
import { valueKind } from '../judge/index.js';
import { RIGHT } from '../judge/judgement.js';
import { Unreadable } from '../reading/unreadable.js';
import type { Kind } from './kind.js';
import { number } from './number.js';
import { sequence } from './sequence.js';

type Example = Expr | readonly Expr[];

export const example: Kind<Example> = {
  read(reading) {
    const { shape, text, isKey } = reading.source;
    if (isKey ? !text.trim().startsWith('[') : shape.length === undefined) return number.read(reading);
    const items = sequence.read(reading);
    if (!isKey && items.length !== shape.length) throw new Unreadable('wrong-length');
    return items;
  },
  judge(value, _expected, properties) {
    if (!properties?.length) throw new UserError('a key of kind example needs the properties that an answer must have');
    // Infinity is larger than any bound, but is no example of a number.
    if (('type' in value ? [value] : value).some((each) => valueKind(each) === 'infinite'))
      throw new Unreadable('undefined-value');
    const failed = properties.find((property) => !property.holds(value));
    if (!failed) return RIGHT;
    // The author's description is already in the student's language.
    return { score: 0, code: 'property-fails', message: { en: failed.description, 'pt-BR': failed.description } };
  },
  print: (value, lang, shape) =>
    'type' in value ? number.print(value, lang, shape) : sequence.print(value, lang, shape),
  map: (value, change) => ('type' in value ? change(value) : value.map(change)),
  measure: (value) => ('type' in value ? {} : { length: value.length }),
};
