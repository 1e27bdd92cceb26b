// A student's answers between visits. Where storage fails, the tab's history holds them, which outlives a reload.
import { readStored, store } from '../storage.js';

/** By label. */
export type Draft = Readonly<Record<string, string>>;

export function readDraft(key: string): Draft {
  const found: unknown = history.state?.[key] ?? readStored(key);
  if (typeof found !== 'object' || found === null) return {};
  return Object.fromEntries(Object.entries(found).filter(([, answer]) => typeof answer === 'string'));
}

/** Tells whether the draft will outlive the tab. An empty draft leaves nothing behind. */
export function keepDraft(key: string, draft: Draft): boolean {
  const answered = Object.entries(draft).filter(([, answer]) => answer !== '');
  const isStored = store(key, answered.length > 0 ? Object.fromEntries(answered) : undefined);
  try {
    if (!isStored || history.state) history.replaceState(isStored ? null : { [key]: draft }, '');
  } catch {
    // Some browsers limit how often the history may change. The next keystroke tries again.
  }
  return isStored;
}

/** For a sheet that is open in two tabs. */
export function onDraftChangedElsewhere(key: string, listener: () => void): void {
  window.addEventListener('storage', (event) => {
    if (event.key === key) listener();
  });
}
