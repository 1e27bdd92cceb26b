import { type Expr, structureKey } from '../../math/expression.js';
import { ONE } from '../../math/nodes.js';
import { diagnoseMembers, diagnosis } from '../diagnoses.js';
import { closeEnough } from '../judge/index.js';
import { RIGHT } from '../judge/judgement.js';
import { expandSigns, listItems } from '../reading/list.js';
import { readNumber } from '../reading/value.js';
import type { Kind } from './kind.js';
import { printList } from './printing.js';

type Members = readonly Expr[];

/** In a longer list, repeats are told by their spelling alone. */
const MAX_COMPARED_IN_PAIRS = 40;

export const set: Kind<Members> = {
  read: (reading) =>
    listItems(reading, { count: reading.source.shape.length, isSet: true })
      .flatMap((item) => expandSigns(item, reading))
      .map((item) => readNumber(item, reading)),
  judge(written, { reference, tolerance }) {
    const [members, key] = [distinct(written), distinct(reference())];
    const fits = members.map((member) => key.flatMap((each, k) => (closeEnough(member, each, tolerance) ? [k] : [])));
    const extras = members.filter((_, k) => fits[k]?.length === 0);
    const found = pairUp(fits);
    if (found.size === key.length && extras.length === 0) return RIGHT;
    const missing = key.filter((_, k) => !found.has(k));
    const why = extras.length === 0 ? diagnosis('missing-members') : diagnoseMembers(extras, missing, tolerance);
    return { ...why, score: Math.max(0, found.size - extras.length) / Math.max(1, key.length) };
  },
  print: (members, lang) => printList(members, lang, '{', '}'),
  map: (members, change) => members.map(change),
  spoil: (members, change) => (members.length > 0 ? members.map(change) : [ONE]),
  measure: (members) => ({ length: distinct(members).length }),
};

function distinct(members: Members): Members {
  const spelt = [...new Map(members.map((member) => [structureKey(member), member])).values()];
  if (spelt.length > MAX_COMPARED_IN_PAIRS) return spelt;
  return spelt.filter((member, k) => !spelt.slice(0, k).some((earlier) => closeEnough(member, earlier)));
}

/** As many of the key's members as can each have a member of their own: one value never stands for two. */
function pairUp(fits: readonly (readonly number[])[]): Map<number, number> {
  const partners = new Map<number, number>();
  const place = (member: number, tried: Set<number>): boolean =>
    (fits[member] ?? []).some((target) => {
      if (tried.has(target)) return false;
      const holder = partners.get(target);
      if (holder !== undefined && !place(holder, tried.add(target))) return false;
      partners.set(target, member);
      return true;
    });
  for (const member of fits.keys()) place(member, new Set());
  return partners;
}
