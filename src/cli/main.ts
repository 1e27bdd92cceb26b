#!/usr/bin/env node
// Programs start `mark` once for each answer, so it skips the option parser and comes precompiled: see scripts/build.mjs.
import { createRequire } from 'node:module';
import type { markStream } from './mark/stream.js';

// Importing a built-in module as ESM would load all that it can export.
const load = createRequire(import.meta.url);

function precompiledMarker(): { markStream: typeof markStream } {
  const { readFileSync }: typeof import('node:fs') = load('node:fs');
  const { Script }: typeof import('node:vm') = load('node:vm');
  const read = (name: string): Buffer => readFileSync(new URL(name, import.meta.url));
  // Another version of Node rejects the cache, and compiles the source as usual.
  return new Script(read('mark.js').toString(), { cachedData: read('mark.cache') }).runInThisContext()(load);
}

// A reader such as `head` may close the pipe early; that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`lamerey: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 2);
});

if (process.argv.slice(2).join(' ') === 'mark') {
  await precompiledMarker().markStream('en', () => import('./mark/whole-exercise.js'));
} else {
  const { runProgram } = await import('./program.js');
  await runProgram(process.argv);
}
