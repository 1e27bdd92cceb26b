// The solver works beside the page, which stays usable and can stop it: no limit on a problem's size foretells its cost.
import { SCRIPT_FUNCTION } from '../../site/page-data.js';
import { type Report, type Request, reportOn } from './solver-report.js';

export interface SolverThread {
  /** Drops the problem in hand, if there is one. */
  solve(request: Request, onReport: (report: Report) => void): void;
  stop(): void;
}

/** The worker's side. */
export function answerRequests(): void {
  self.onmessage = ({ data }: MessageEvent<Request>) => self.postMessage(reportOn(data));
}

/** A page opened from a folder may not load a worker from a file, so the worker is made from this script's own text. */
function startWorker(): Worker | undefined {
  const address = URL.createObjectURL(
    new Blob([`(${Reflect.get(window, SCRIPT_FUNCTION)})()`], { type: 'text/javascript' }),
  );
  try {
    return new Worker(address);
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(address);
  }
}

export function createSolverThread(): SolverThread {
  let idle: Worker | undefined;
  let busy: Worker | undefined;

  function stop(): void {
    if (!busy) return;
    busy.onmessage = busy.onerror = null;
    busy.terminate();
    busy = undefined;
  }

  function solve(request: Request, onReport: (report: Report) => void): void {
    stop();
    [busy, idle] = [idle ?? startWorker(), undefined];
    // A host's security policy may forbid workers.
    const solveInPage = (): void => {
      stop();
      onReport(reportOn(request));
    };
    if (!busy) {
      solveInPage();
      return;
    }
    busy.onerror = solveInPage;
    busy.onmessage = ({ data }: MessageEvent<Report>) => {
      [idle, busy] = [busy, undefined];
      onReport(data);
    };
    busy.postMessage(request);
  }

  return { solve, stop };
}
