// Drawing a class takes one core for seconds, so the browser prints the first sheets meanwhile.
import { setImmediate } from 'node:timers/promises';
import type { SheetDocument } from '../../render/documents.js';
import type { Printer } from '../../render/index.js';
import { type IssueRequest, issueInTurn } from '../run/issue.js';
import type { IssuedStudent, Manifest } from '../run/manifest.js';

/** They wait in memory, since no sheet may be on disk before the manifest that records it. */
const MOST_SHEETS = 1000;

export interface HeadStart {
  readonly manifest: Manifest;
  /** By student id. A sheet that failed is undefined: its fault shows when it is printed in its turn. */
  readonly printed: ReadonlyMap<string, Promise<Uint8Array | undefined>>;
}

export async function issueWhilePrinting(
  request: IssueRequest,
  printer: Printer,
  documentOf: (manifest: Manifest, student: IssuedStudent) => SheetDocument,
): Promise<HeadStart> {
  const printed = new Map<string, Promise<Uint8Array | undefined>>();
  let room = printer.capacity;
  // A failure keeps its place, so that a broken browser is not tried over and over.
  async function print(manifest: Manifest, student: IssuedStudent): Promise<Uint8Array> {
    room--;
    const pdf = await printer.sheet(documentOf(manifest, student));
    room++;
    return pdf;
  }
  const drawn: [Manifest, IssuedStudent][] = [];
  const turns = issueInTurn(request);
  for (let turn = turns.next(); ; turn = turns.next()) {
    if (turn.done) return { manifest: turn.value, printed };
    const student = turn.value.students[0];
    if (student && drawn.length < MOST_SHEETS) drawn.push([turn.value, student]);
    for (const [manifest, next] of drawn.slice(printed.size, printed.size + room)) {
      printed.set(
        next.id,
        print(manifest, next).catch(() => undefined),
      );
    }
    await setImmediate();
  }
}
