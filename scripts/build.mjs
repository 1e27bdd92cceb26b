// Bundles the command and the library into dist/. `--no-types` skips the slow declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { NODE_BUNDLE } from './bundle-options.mjs';
import { licencesOf } from './licences.mjs';

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const { metafile } = await build({
  ...NODE_BUNDLE,
  metafile: true,
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
});
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(Object.keys(metafile.inputs)));

// A plain `lamerey mark` runs this one script from V8's code cache, which is taken after it has marked some answers.
await build({
  stdin: { contents: "export * from './stream.js'; export * from './code-cache.js';", resolveDir: 'src/cli/mark' },
  outfile: 'dist/mark.js',
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'marker',
  platform: 'node',
  target: 'node20',
  banner: { js: '(function (require) {' },
  footer: { js: 'return marker; })' },
  logLevel: 'warning',
});
const script = new Script(readFileSync('dist/mark.js', 'utf8'));
const { replyTo, codeCacheName } = script.runInThisContext()(require);
for (const request of [
  { kind: 'number', reference: '1/3', answer: '0.3333', tolerance: { relative: 0.001 } },
  { kind: 'set', reference: '{2, 3}', answer: '3; 4' },
  { kind: 'formula', reference: '2^n*cos(pi*n/3)', answer: 'y(n) = 2^n sin(n)', variables: { n: 'natural' } },
]) {
  await replyTo(JSON.stringify(request), 'en');
}
writeFileSync(`dist/${codeCacheName(require('node:fs'))}`, script.createCachedData());

// Classic scripts, since pages opened from a folder cannot load modules.
const browserEntries = 'src/publish/browser/entries';
await build({
  entryPoints: readdirSync(browserEntries).map((name) => `${browserEntries}/${name}`),
  outdir: 'dist/browser',
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  alias: { handlebars: 'handlebars/dist/cjs/handlebars.js' },
  logLevel: 'warning',
});

if (!process.argv.includes('--no-types')) {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'scripts/tsconfig.types.json'], {
    stdio: 'inherit',
  });
}
