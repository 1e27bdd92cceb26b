import { fold } from '../columns.js';
import type { Student } from './student.js';

/** Who a platform says handed something in. The student cannot have typed it. */
export interface PlatformIdentity {
  /** The id on the roster. */
  readonly id?: string | undefined;
  /** An e-mail address or a user name. */
  readonly email?: string | undefined;
  readonly canvasId?: string | undefined;
  readonly name?: string | undefined;
}

type Lookup<T> = (text: string | undefined) => T | undefined;

/** Finds students by what people and platforms call them. A key that fits two students finds neither. */
export class Directory<T extends Student> {
  private readonly byExactId: Lookup<T>;
  private readonly byLooseId: Lookup<T>;
  private readonly byAccount: Lookup<T>;
  private readonly byCanvasId: Lookup<T>;
  private readonly byName: Lookup<T>;

  constructor(students: readonly T[]) {
    this.byExactId = lookup(students, ({ id }) => [id], String);
    this.byLooseId = lookup(students, ({ id }) => [id], looseId);
    this.byAccount = lookup(students, accountsOf, (text) => text.toLowerCase());
    this.byCanvasId = lookup(students, ({ canvasId }) => [canvasId], String);
    this.byName = lookup(students, ({ name }) => [name], fold);
  }

  /** By an id, e-mail or user name that someone typed. Case, punctuation and leading zeros may differ. */
  findTyped(text: string | undefined): T | undefined {
    return this.byExactId(text) ?? this.byAccount(text) ?? this.byLooseId(text);
  }

  findVerified({ id, email, canvasId, name }: PlatformIdentity): T | undefined {
    return this.byExactId(id ?? email) ?? this.byAccount(email) ?? this.byCanvasId(canvasId) ?? this.byName(name);
  }
}

/** Whether the roster knows this student by a key of the kind that the platform gave, which should then have matched. */
export function isVerifiable(student: Student, { id, email, canvasId }: PlatformIdentity): boolean {
  const isSameKind = (account: string | undefined): boolean => account?.includes('@') === email?.includes('@');
  return Boolean(id || (email && accountsOf(student).some(isSameKind)) || (canvasId && student.canvasId));
}

export function describeIdentity({ id, email, canvasId, name }: PlatformIdentity): string {
  return email ?? id ?? name ?? `Canvas user ${canvasId}`;
}

function accountsOf({ id, email, login }: Student): (string | undefined)[] {
  return [email, login, id.includes('@') ? id : undefined];
}

function looseId(text: string): string {
  if (text.includes('@')) return '';
  return fold(text)
    .replaceAll(' ', '')
    .replace(/^0+(?=\d)/, '');
}

function lookup<T>(
  items: readonly T[],
  keysOf: (item: T) => readonly (string | undefined)[],
  normalize: (text: string) => string,
): Lookup<T> {
  const index = new Map<string, T | undefined>();
  for (const item of items) {
    for (const key of new Set(keysOf(item).map((text) => normalize(text ?? '')))) {
      if (key !== '') index.set(key, index.has(key) ? undefined : item);
    }
  }
  return (text) => index.get(normalize(text ?? ''));
}
