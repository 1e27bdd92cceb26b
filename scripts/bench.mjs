// Bundles the benchmark as the command is bundled, then runs it.
import { build } from 'esbuild';
import { NODE_BUNDLE } from './bundle-options.mjs';

await build({
  ...NODE_BUNDLE,
  entryPoints: ['bench/main.ts'],
  outfile: '.cache/bench.mjs',
  external: [...NODE_BUNDLE.external, 'unpdf'],
});
await import('../.cache/bench.mjs');
