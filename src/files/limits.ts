const MEGABYTE = 2 ** 20;

/** Each is far above real use, and is checked before the work that it bounds. */
export const LIMITS = {
  /** A sheet, an exercise, a template, a logo or an answers file. */
  documentBytes: 5 * MEGABYTE,
  tableBytes: 50 * MEGABYTE,
  tableRows: 100_000,
  tableColumns: 2_000,
  tableCells: 10_000_000,
  zipBytes: 500 * MEGABYTE,
  unzippedBytes: 200 * MEGABYTE,
  zipEntries: 100_000,
  /** A manifest, or the grades of a shard. */
  recordBytes: 400 * MEGABYTE,
} as const;

export function describeSize(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
