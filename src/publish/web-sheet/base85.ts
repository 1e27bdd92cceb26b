// Four bytes as five characters, none of them "<". Base64 would take 90 KB more, which a long sheet needs.

const FIRST = '#'.charCodeAt(0);
const SKIPPED = '<'.charCodeAt(0);
const WEIGHTS = [4, 3, 2, 1, 0].map((power) => 85 ** power);

/** The first character is the number of bytes that fill up the last group. */
export function toBase85(bytes: Uint8Array): string {
  const padded = new Uint8Array(Math.ceil(bytes.length / 4) * 4);
  padded.set(bytes);
  const [view, codes] = [new DataView(padded.buffer), new Uint8Array((padded.length / 4) * 5)];
  for (let k = 0; k < codes.length; k++) {
    const code = FIRST + (Math.floor(view.getUint32(Math.floor(k / 5) * 4) / (WEIGHTS[k % 5] ?? 1)) % 85);
    codes[k] = code < SKIPPED ? code : code + 1;
  }
  return `${padded.length - bytes.length}${new TextDecoder().decode(codes)}`;
}

export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const groups = Math.floor(text.length / 5);
  const view = new DataView(new ArrayBuffer(groups * 4));
  for (let group = 0; group < groups; group++) {
    const value = WEIGHTS.reduce((sum, weight, k) => {
      const code = text.charCodeAt(1 + group * 5 + k);
      return sum + weight * ((code < SKIPPED ? code : code - 1) - FIRST);
    }, 0);
    view.setUint32(group * 4, value);
  }
  return new Uint8Array(view.buffer, 0, view.byteLength - Number(text[0]));
}
