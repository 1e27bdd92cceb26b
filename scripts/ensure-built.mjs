// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const modifiedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

function isInstalled([name, version]) {
  const manifest = join('node_modules', name, 'package.json');
  return existsSync(manifest) && readJson(manifest).version === version;
}

const { dependencies, devDependencies } = readJson('package.json');
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}

const sources = readdirSync('src', { recursive: true }).map((name) => join('src', name));
const newestSource = Math.max(...[...sources, 'package.json', 'scripts/build.mjs'].map(modifiedAt));
if (modifiedAt('dist/types/index.d.ts') < newestSource) {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
