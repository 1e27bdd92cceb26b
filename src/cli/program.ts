import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { UserError } from '../common/user-error.js';
import { packagePath } from '../files/package-root.js';
import { describeSystemError } from '../files/system-error.js';
import { EXIT } from './exit-codes.js';

// biome-ignore format: as the help lists them
const COMMAND_NAMES = [
  'init', 'generate', 'grade', 'regrade', 'merge', 'autograder',
  'check', 'practice', 'solve',
  'list', 'show', 'copy', 'preview', 'verify',
  'site', 'book', 'export',
  'mark', 'doctor',
];

async function loadCommand(name: string): Promise<Command> {
  const module: { createCommand(): Command } = await import(`./commands/${name}.ts`);
  return module.createCommand().exitOverride();
}

async function run(argv: readonly string[]): Promise<void> {
  const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  const program = new Command('lamerey')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride();
  // Only the command asked for is loaded, which keeps start-up short.
  const asked = COMMAND_NAMES.filter((name) => name === argv[2]);
  for (const name of asked.length > 0 ? asked : COMMAND_NAMES) program.addCommand(await loadCommand(name));
  await program.parseAsync(argv);
}

function exitCodeAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.couldNotRun;
  const message = error instanceof UserError ? error.message : describeSystemError(error);
  console.error(message === undefined ? error : `lamerey: ${message}`);
  return EXIT.couldNotRun;
}

export async function runProgram(argv: readonly string[]): Promise<void> {
  await run(argv).catch((error: unknown) => {
    process.exitCode = exitCodeAfter(error);
  });
}
