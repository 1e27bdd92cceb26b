import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

export const SHEET = 'bench/sheet.yaml';

export interface Line {
  readonly what: string;
  readonly measured: string;
  readonly target: string;
  readonly holds: boolean;
}

export interface Cost {
  readonly seconds: number;
  /** NaN where the system has no /proc. */
  readonly megabytes: number;
}

export async function secondsFor(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The time and the peak memory of the whole command, its browser included. */
export async function runCommand(...args: readonly string[]): Promise<Cost> {
  const start = performance.now();
  const child = spawn(process.execPath, ['dist/cli.js', ...args], { stdio: ['ignore', 'ignore', 'inherit'] });
  let kilobytes = 0;
  const sampler = setInterval(() => {
    kilobytes = Math.max(kilobytes, memoryOfTree(child.pid ?? 0));
  }, 500);
  const [code] = await once(child, 'exit');
  clearInterval(sampler);
  if (code !== 0) throw new Error(`lamerey ${args.join(' ')} exited with ${code}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 || Number.NaN };
}

/** Proportional set size, which counts a page that processes share once. */
function memoryOfTree(pid: number): number {
  try {
    const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
    );
    return children.reduce((total, child) => total + memoryOfTree(Number(child)), own);
  } catch {
    // The process has just ended.
    return 0;
  }
}
