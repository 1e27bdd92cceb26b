#!/usr/bin/env node
// Programs start `mark` once for each answer, so it skips the option parser and comes precompiled: see scripts/build.mjs.
import { createRequire } from 'node:module';
import { codeCacheName } from './mark/code-cache.js';
import type { markStream } from './mark/stream.js';

// Importing a built-in module as ESM would load all that it can export.
const load = createRequire(import.meta.url);

function precompiledMarker(): { markStream: typeof markStream } {
  const fs: typeof import('node:fs') = load('node:fs');
  const { Script }: typeof import('node:vm') = load('node:vm');
  const [source, cache] = [new URL('mark.js', import.meta.url), new URL(codeCacheName(fs), import.meta.url)];
  const options = fs.existsSync(cache) ? { cachedData: fs.readFileSync(cache) } : {};
  return new Script(fs.readFileSync(source, 'utf8'), options).runInThisContext()(load);
}

// A reader such as `head` may close the pipe early; that is no fault, and it hides no failure either.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  console.error(`lamerey: ${error.message}`);
  process.exit(2);
});

if (process.argv.slice(2).join(' ') === 'mark') {
  await precompiledMarker().markStream('en', () => import('./mark/whole-exercise.js'));
} else {
  const { runProgram } = await import('./program.js');
  await runProgram(process.argv);
}
