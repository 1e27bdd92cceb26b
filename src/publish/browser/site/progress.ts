// What the browser remembers of each exercise.
import { readStored, store } from '../storage.js';

export interface Progress {
  /** The variants answered wholly right before their solution was opened. */
  readonly solved: readonly string[];
  /** The variants whose solution was opened. */
  readonly revealed: readonly string[];
  /** The address of the variant last shown, from its #. */
  readonly latest: string;
  /** What was typed for the variant last worked on. */
  readonly drafts: Readonly<Record<string, string>>;
}

const MOST_REMEMBERED = 500;

function keyOf(progressId: string): string {
  return `lamerey:progress:${progressId}`;
}

function textsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string').slice(-MOST_REMEMBERED) : [];
}

/** Progress that could not be stored still lasts as long as the page. */
const unstored = new Map<string, Progress>();

export function readProgress(progressId: string): Progress {
  const { solved, revealed, latest, drafts }: Partial<Record<keyof Progress, unknown>> =
    unstored.get(progressId) ?? readStored(keyOf(progressId)) ?? {};
  return {
    solved: textsIn(solved),
    revealed: textsIn(revealed),
    latest: typeof latest === 'string' ? latest : '',
    drafts: Object.fromEntries(Object.entries(drafts ?? {}).filter(([, text]) => typeof text === 'string')),
  };
}

export function updateProgress(progressId: string, change: (now: Progress) => Partial<Progress>): void {
  const now = readProgress(progressId);
  const next = { ...now, ...change(now) };
  if (store(keyOf(progressId), next)) unstored.delete(progressId);
  else unstored.set(progressId, next);
}
