import { SingleBar } from 'cli-progress';

export interface Progress {
  /** A new task's name starts a new bar. */
  report(task: string, done: number, total: number): void;
  stop(): void;
}

const REDRAW_MILLISECONDS = 100;

/** A bar on a terminal; nothing at all in a pipe or a CI log. */
export function createProgress(stream: NodeJS.WriteStream = process.stderr): Progress {
  let current: { task: string; bar: SingleBar; drawnAt: number } | undefined;
  const stop = (): void => {
    current?.bar.stop();
    current = undefined;
  };
  const report = (task: string, done: number, total: number): void => {
    if (!stream.isTTY) return;
    if (current?.task !== task) {
      stop();
      const format = `${task} {bar} {value}/{total}`;
      const bar = new SingleBar({ stream, format, barsize: 30, clearOnComplete: true, linewrap: true });
      bar.start(total, done);
      current = { task, bar, drawnAt: Date.now() };
    }
    current.bar.update(done);
    // The bar redraws on a timer, which never fires during a long computation.
    if (Date.now() - current.drawnAt >= REDRAW_MILLISECONDS) {
      current.bar.render();
      current.drawnAt = Date.now();
    }
    if (done >= total) stop();
  };
  return { report, stop };
}

/** Runs a job with a progress bar, and clears the bar however the job ends. */
export async function withProgress<T>(job: (report: Progress['report']) => Promise<T> | T): Promise<T> {
  const progress = createProgress();
  try {
    return await job(progress.report);
  } finally {
    progress.stop();
  }
}
