// Just enough of the TrueType format to take subsets of one font apart and put their glyphs together.

export interface Glyph {
  readonly outline: Buffer;
  readonly advance: number;
  readonly leftBearing: number;
}

export interface TrueTypeFont {
  readonly tables: ReadonlyMap<string, Buffer>;
  /** By glyph id. Glyphs that a subset has emptied are left out. */
  readonly glyphs: ReadonlyMap<number, Glyph>;
}

/** Glyph outlines call on these, so fonts can share glyphs only if they share them too. */
export const HINTING_TABLES = ['cvt ', 'fpgm', 'prep'];

const [GLYPH_COUNT_AT, METRIC_COUNT_AT, OFFSET_FORMAT_AT, CHECKSUM_AT] = [4, 34, 50, 8];

function readTables(file: Buffer): Map<string, Buffer> {
  const tables = new Map<string, Buffer>();
  for (let at = 12; at < 12 + 16 * file.readUInt16BE(4); at += 16) {
    const start = file.readUInt32BE(at + 8);
    tables.set(file.toString('latin1', at, at + 4), file.subarray(start, start + file.readUInt32BE(at + 12)));
  }
  return tables;
}

export function readTrueType(file: Buffer): TrueTypeFont | undefined {
  const tables = readTables(file);
  const [head, hhea, maxp, hmtx, loca, glyf] = ['head', 'hhea', 'maxp', 'hmtx', 'loca', 'glyf'].map((tag) =>
    tables.get(tag),
  );
  if (!head || !hhea || !maxp || !hmtx || !loca || !glyf) return undefined;
  const [count, metrics] = [maxp.readUInt16BE(GLYPH_COUNT_AT), hhea.readUInt16BE(METRIC_COUNT_AT)];
  const hasLongOffsets = head.readUInt16BE(OFFSET_FORMAT_AT) === 1;
  const offset = (id: number): number => (hasLongOffsets ? loca.readUInt32BE(4 * id) : 2 * loca.readUInt16BE(2 * id));
  const glyphs = new Map<number, Glyph>();
  for (let id = 0; id < count; id++) {
    if (offset(id) === offset(id + 1)) continue;
    glyphs.set(id, {
      outline: glyf.subarray(offset(id), offset(id + 1)),
      advance: hmtx.readUInt16BE(4 * Math.min(id, metrics - 1)),
      leftBearing: hmtx.readInt16BE(id < metrics ? 4 * id + 2 : 2 * (metrics + id)),
    });
  }
  return { tables, glyphs };
}

/** Subsets may pad the same outline differently. */
export function sameOutline({ outline: a }: Glyph, { outline: b }: Glyph): boolean {
  const length = Math.min(a.length, b.length);
  return Math.abs(a.length - b.length) < 4 && a.compare(b, 0, length, 0, length) === 0;
}

function padded(data: Buffer): Buffer {
  return Buffer.concat([data], 4 * Math.ceil(data.length / 4));
}

function checksum(data: Buffer): number {
  let sum = 0;
  for (let at = 0; at < data.length; at += 4) sum = (sum + data.readUInt32BE(at)) >>> 0;
  return sum;
}

function writeTables(tables: ReadonlyMap<string, Buffer>): Buffer {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const directory = Buffer.alloc(12 + 16 * sorted.length);
  const levels = Math.floor(Math.log2(sorted.length));
  const header = [1, 0, sorted.length, 16 * 2 ** levels, levels, 16 * (sorted.length - 2 ** levels)];
  for (const [index, value] of header.entries()) directory.writeUInt16BE(value, 2 * index);
  let [start, headStart] = [directory.length, 0];
  const bodies = sorted.map(([tag, data], index) => {
    const [body, at] = [padded(data), 12 + 16 * index];
    directory.write(tag, at, 'latin1');
    directory.writeUInt32BE(checksum(body), at + 4);
    directory.writeUInt32BE(start, at + 8);
    directory.writeUInt32BE(data.length, at + 12);
    if (tag === 'head') headStart = start;
    start += body.length;
    return body;
  });
  const file = Buffer.concat([directory, ...bodies]);
  file.writeUInt32BE((0xb1b0afba - checksum(file)) >>> 0, headStart + CHECKSUM_AT);
  return file;
}

/** A font of the glyphs below `count`, with the tables that a PDF reader needs. */
export function writeTrueType({ tables, glyphs }: TrueTypeFont, count: number): Buffer {
  const [loca, hmtx] = [Buffer.alloc(4 * (count + 1)), Buffer.alloc(4 * count)];
  const outlines = Array.from({ length: count }, (_, id) => {
    const { outline = Buffer.alloc(0), advance = 0, leftBearing = 0 } = glyphs.get(id) ?? {};
    const body = padded(outline);
    loca.writeUInt32BE(loca.readUInt32BE(4 * id) + body.length, 4 * (id + 1));
    hmtx.writeUInt16BE(advance, 4 * id);
    hmtx.writeInt16BE(leftBearing, 4 * id + 2);
    return body;
  });
  const copy = (tag: string): Buffer => Buffer.from(tables.get(tag) ?? []);
  const [head, hhea, maxp] = [copy('head'), copy('hhea'), copy('maxp')];
  head.writeUInt32BE(0, CHECKSUM_AT);
  head.writeUInt16BE(1, OFFSET_FORMAT_AT);
  hhea.writeUInt16BE(count, METRIC_COUNT_AT);
  maxp.writeUInt16BE(count, GLYPH_COUNT_AT);
  const kept = [...tables].filter(([tag]) => [...HINTING_TABLES, 'cmap', 'name', 'OS/2', 'post'].includes(tag));
  return writeTables(
    new Map([...kept, ...Object.entries({ head, hhea, maxp, hmtx, loca, glyf: Buffer.concat(outlines) })]),
  );
}
