import type { Problem } from '../problems.js';
import { type Findings, type ReviewItem, recordedAnswer } from './result.js';

interface Entry {
  readonly item?: ReviewItem;
  readonly problem?: Problem | undefined;
}

/** Gathers what grading has to say about one student, or about nobody. */
export class FindingsLog {
  private readonly student: string | undefined;
  private entries: Entry[] = [];

  constructor(student?: string) {
    this.student = student;
  }

  /** Puts an item on the review list. With a `level`, it is also reported as a problem. */
  flag(item: Omit<ReviewItem, 'student'>, level?: Problem['level']): void {
    const message = item.label ? `${item.label}: ${item.detail}` : item.detail;
    const problem = level && this.addressed({ level, message, place: item.place });
    this.entries.push({
      item: { student: this.student, ...item, answer: item.answer && recordedAnswer(item.answer) },
      problem,
    });
  }

  report(problem: Problem): void {
    this.entries.push({ problem: this.addressed(problem) });
  }

  /** Forgets what was found about a part, once the instructor has given it a score. */
  settle(label: string): void {
    this.entries = this.entries.filter(({ item }) => item?.label !== label);
  }

  get findings(): Findings {
    return {
      review: this.entries.flatMap(({ item }) => item ?? []),
      problems: this.entries.flatMap(({ problem }) => problem ?? []),
    };
  }

  private addressed(problem: Problem): Problem {
    const { student } = this;
    return student === undefined ? problem : { ...problem, message: `student ${student}: ${problem.message}`, student };
  }
}
