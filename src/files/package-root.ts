import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path inside the installed package. Bundling moves this code, so the root is found rather than assumed. */
export function packagePath(...steps: readonly string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, ...steps);
}

/** A file of the package's templates/. */
export function readTemplate(...steps: readonly string[]): string {
  return readFileSync(packagePath('templates', ...steps), 'utf8');
}
