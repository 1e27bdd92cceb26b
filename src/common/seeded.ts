import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';

type Label = string | number;

/** A hexadecimal digest of the labels. Issued variants rest on it: its value must never change. */
export function digest(...labels: readonly Label[]): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(labels.map((label) => String(label).normalize('NFC'))))));
}

/** A uniform index below `count` that depends on the labels alone, so that one draw never disturbs another. */
export function seededIndex(count: number, ...labels: readonly Label[]): number {
  return Number(BigInt(`0x${digest(...labels)}`) % BigInt(count));
}
