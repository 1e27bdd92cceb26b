import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { readSheet } from '../../classroom/sheet/read-sheet.js';
import { UserError } from '../../common/user-error.js';
import { isSheetText } from '../../exercise/parse-exercise.js';
import type { VerifyFailure } from '../../exercise/verify/verify-exercise.js';
import { isExercisePath, LESSON_FILE, listCatalogue, loadExercise } from '../../files/catalogue.js';
import { readTextFile } from '../../files/read-text.js';
import { USUAL_RUNS, type VerifySettings, verify } from '../../render/verify.js';
import { EXIT } from '../exit-codes.js';
import { languageOption, positiveInteger } from '../options.js';
import { shellQuote } from '../shell-quote.js';

export function createCommand(): Command {
  return new Command('verify')
    .description('test exercises over many variants, in both languages')
    .argument('[exercises...]', 'ids, topics, files, sheets or folders; the whole catalogue by default')
    .option('--runs <count>', 'variants of each exercise', positiveInteger, USUAL_RUNS)
    .option('--seed <number>', 'another sample of variants', positiveInteger)
    .addOption(languageOption().hideHelp())
    .action((targets: string[], settings: VerifySettings) => {
      const exercises =
        targets.length > 0 ? [...new Set(targets.flatMap(expandTarget))] : listCatalogue().map(({ id }) => id);
      const passed = exercises.filter((target) => report(target, failureOf(target, settings))).length;
      console.log(`${passed} passed, ${exercises.length - passed} failed`);
      if (passed < exercises.length) process.exitCode = EXIT.needsAttention;
    });
}

function expandTarget(target: string): string[] {
  const ids = listCatalogue()
    .filter(({ id, topic }) => id === target || topic === target)
    .map(({ id }) => id);
  if (ids.length > 0) return ids;
  const found = statSync(target, { throwIfNoEntry: false });
  if (found?.isDirectory()) return exerciseFilesIn(target);
  // What is not there cannot be run at all, and loading it says why.
  if (!found || !isExercisePath(target)) loadExercise(target);
  return isSheetText(readTextFile(target)) ? exercisesOfSheet(target) : [target];
}

function exercisesOfSheet(file: string): string[] {
  const exercises = readSheet(file).entries.flatMap(({ from }) => from.map(({ exercise }) => exercise));
  return exercises.map(({ file }) => listCatalogue().find((entry) => entry.file === file)?.id ?? file);
}

function exerciseFilesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names
    .filter(
      (name) => /\.ya?ml$/i.test(name) && basename(name) !== LESSON_FILE && !/(^|[\\/])(\.|node_modules)/.test(name),
    )
    .map((name) => join(folder, name))
    .filter((file) => !isSheetText(readTextFile(file)));
  if (files.length === 0) throw new UserError('this folder holds no exercise file', { file: folder });
  return files.sort();
}

function failureOf(target: string, settings: VerifySettings): VerifyFailure | undefined {
  try {
    return verify(loadExercise(target), settings);
  } catch (error) {
    if (error instanceof UserError) return { reason: error.message };
    throw error;
  }
}

function report(target: string, failure: VerifyFailure | undefined): boolean {
  console.log(failure ? `FAIL  ${target}\n      ${failure.reason}` : `ok    ${target}`);
  if (failure?.params) {
    const settings = Object.entries(failure.params).map(([name, value]) => `${name}=${value}`);
    const command = ['lamerey', 'show', target, ...settings.flatMap((setting) => ['--set', setting]), '--solution'];
    console.log(`      smallest failing parameters: ${settings.join(' ')}\n      ${command.map(shellQuote).join(' ')}`);
  }
  return failure === undefined;
}
