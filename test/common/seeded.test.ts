import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { seededIndex } from '../../src/common/seeded.js';

it('draws from the SHA-256 of the labels, as a JSON list of texts', () => {
  const hash = createHash('sha256').update('["2026-2","João","7"]').digest('hex');
  expect(seededIndex(1000, '2026-2', 'João', 7)).toBe(Number(BigInt(`0x${hash}`) % 1000n));
});

it('draws the same for a name however its accents are encoded', () => {
  expect(seededIndex(1e9, 'Joa\u0303o')).toBe(seededIndex(1e9, 'Jo\u00e3o'));
});
