// The selected exercises as chapters, each exercise with a page of its own.
import { digest } from '../../common/seeded.js';
import type { Exercise } from '../../exercise/index.js';
import { TOPICS, type Topic } from '../../files/catalogue.js';
import type { SelectedExercise } from './selection.js';

export interface CourseExercise {
  readonly exercise: Exercise;
  /** Such as `2.3`. */
  readonly number: string;
  /** From the folder of a language. */
  readonly path: string;
  /** Names its progress in the browser. */
  readonly progressId: string;
}

export interface Chapter {
  readonly number: number;
  /** Undefined for the last chapter, of the instructor's own exercises, which has no lesson. */
  readonly topic: Topic | undefined;
  readonly exercises: readonly CourseExercise[];
}

const LONGEST_NAME = 80;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/;

export function lessonPath(topic: Topic): string {
  return `lessons/${topic}.html`;
}

export function chaptersOf(selected: readonly SelectedExercise[]): Chapter[] {
  const taken = new Set<string>();
  return [...TOPICS, undefined]
    .map((topic) => ({ topic, members: selected.filter((each) => each.topic === topic) }))
    .filter(({ members }) => members.length > 0)
    .map(({ topic, members }, k) => ({
      number: k + 1,
      topic,
      exercises: members.map(({ exercise }, j) => {
        const name = claimName(exercise.id, taken);
        // Courses on one host share its storage, and two instructors may well choose one id.
        const own = digest(exercise.id, JSON.stringify(exercise.definition.statement)).slice(0, 8);
        const progressId = topic ? name : `${name}:${own}`;
        return { exercise, number: `${k + 1}.${j + 1}`, path: `practice/${name}.html`, progressId };
      }),
    }));
}

/** A file name that no other page has, even on a disk that ignores case. */
function claimName(id: string, taken: Set<string>): string {
  const wanted = id.toLowerCase().slice(0, LONGEST_NAME);
  let name = wanted;
  for (let copy = 2; taken.has(name) || RESERVED_ON_WINDOWS.test(name); copy++) name = `${wanted}-${copy}`;
  taken.add(name);
  return name;
}
