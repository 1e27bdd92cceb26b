// `npm run bench [-- NAME...]` measures each line beside its baseline. docs/performance.md gives the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { marking, startUp } from './marking.js';
import type { Line } from './measure.js';
import { printing } from './printing.js';
import { generatingAtScale, gradingAtScale } from './scaling.js';

const BENCHMARKS: Readonly<Record<string, (scratch: string) => Promise<Line[]>>> = {
  'start-up': startUp,
  marking,
  printing,
  'generate-scale': generatingAtScale,
  'grade-scale': gradingAtScale,
};

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(BENCHMARKS, name))) {
  console.error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log('| What | Measured | Target | Holds |\n|---|---|---|---|');
const scratch = mkdtempSync(join(tmpdir(), 'lamerey-bench-'));
try {
  for (const [name, measure] of Object.entries(BENCHMARKS)) {
    for (const { what, measured, target, holds } of asked.length === 0 || asked.includes(name)
      ? await measure(scratch)
      : []) {
      console.log(`| ${what} | ${measured} | ${target} | ${holds ? 'yes' : 'NO'} |`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
