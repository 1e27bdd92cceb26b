import { parseDocument } from 'yaml';
import { didYouMean } from '../common/suggest.js';
import { UserError } from '../common/user-error.js';
import { type Path, readYaml } from '../common/yaml.js';
import { type Exercise, faultAt } from './exercise.js';
import { exerciseSchema, type PartDefinition, type Text } from './schema.js';

export function isSheetText(yaml: string): boolean {
  // The first test spares most exercises a second parsing.
  return yaml.includes('exercises') && parseDocument(yaml).has('exercises');
}

export function parseExercise(yaml: string, file: string): Exercise {
  if (isSheetText(yaml)) throw new UserError('this is a sheet, and an exercise is needed here', { file });
  const { value: definition, lineOf } = readYaml(yaml, file, exerciseSchema);
  const exercise = { id: definition.id, definition, file, lineOf };
  checkNames(exercise);
  checkPresets(exercise);
  for (const key of ['title', 'source'] as const) checkFixedText(exercise, [key], definition[key]);
  for (const [position, part] of definition.parts.entries()) checkPart(exercise, part, position);
  return exercise;
}

function checkNames(exercise: Exercise): void {
  const seen = new Set<string>();
  for (const section of ['hidden', 'params', 'let'] as const) {
    for (const key of Object.keys(exercise.definition[section] ?? {})) {
      const name = key.replace(/\(.*/, '');
      if (seen.has(name)) throw faultAt(exercise, [section, key], `"${name}" is defined twice`);
      seen.add(name);
    }
  }
}

function checkPresets(exercise: Exercise): void {
  const names = Object.keys(exercise.definition.params ?? {});
  for (const [preset, values] of Object.entries(exercise.definition.presets ?? {})) {
    const stray = Object.keys(values).find((name) => !names.includes(name));
    if (stray)
      throw faultAt(exercise, ['presets', preset, stray], `unknown parameter "${stray}".${didYouMean(stray, names)}`);
  }
}

function checkFixedText(exercise: Exercise, path: Path, text: Text = ''): void {
  if ((typeof text === 'string' ? [text] : Object.values(text)).some((wording) => wording?.includes('{{')))
    throw faultAt(
      exercise,
      path,
      'this text is the same in every variant, so it takes no {{ }}. Put the value in the question',
    );
}

const NEEDED_KEY: Partial<Record<PartDefinition['kind'], keyof PartDefinition>> = {
  choice: 'options',
  example: 'properties',
  'general-solution': 'equation',
  'particular-solution': 'equation',
};

function checkPart(exercise: Exercise, part: PartDefinition, position: number): void {
  const fail = (reason: string, ...steps: string[]): never => {
    throw faultAt(exercise, ['parts', position, ...steps], reason);
  };
  const earlier = exercise.definition.parts.slice(0, position).map(({ id }) => id);
  if (earlier.includes(part.id)) fail(`two parts have the id "${part.id}"`, 'id');
  const needed = NEEDED_KEY[part.kind];
  if (needed && part[needed] === undefined) fail(`a part of kind ${part.kind} needs "${needed}"`);
  for (const key of ['options', 'properties'] as const) {
    if (part[key] && key !== needed) fail(`a part of kind ${part.kind} takes no "${key}"`, key);
  }
  const optionCount = Object.keys(part.options ?? {}).length;
  if (part.options && (optionCount < 2 || optionCount > 26)) fail('a choice has from 2 to 26 options', 'options');
  for (const [id, text] of Object.entries(part.options ?? {}))
    checkFixedText(exercise, ['parts', position, 'options', id], text);
  for (const id of Object.keys(part.follows?.from ?? {})) {
    if (!earlier.includes(id))
      fail(`no earlier part has the id "${id}".${didYouMean(id, earlier)}`, 'follows', 'from', id);
  }
}
