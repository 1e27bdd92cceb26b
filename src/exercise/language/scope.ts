import { UserError } from '../../common/user-error.js';
import type { Value } from './value.js';

/** A name's meaning. With `variables` it is a function of them, such as f(x). */
export interface Binding {
  readonly variables?: readonly string[];
  compute(scope: Scope): Value;
}

/** Names and their values, each computed at most once and only if it is used. */
export class Scope {
  private readonly values = new Map<string, Value>();
  private readonly underWay = new Set<string>();

  constructor(
    private readonly bindings: ReadonlyMap<string, Binding>,
    private readonly outer?: Scope,
  ) {}

  bindingOf(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.outer?.bindingOf(name);
  }

  names(): string[] {
    return [...this.bindings.keys(), ...(this.outer?.names() ?? [])];
  }

  lookUp(name: string): Value | undefined {
    const binding = this.bindings.get(name);
    if (!binding) return this.outer?.lookUp(name);
    const known = this.values.get(name);
    if (known !== undefined) return known;
    if (this.underWay.has(name)) throw new UserError(`"${name}" is defined in terms of itself`);
    this.underWay.add(name);
    try {
      const value = binding.compute(this);
      this.values.set(name, value);
      return value;
    } finally {
      this.underWay.delete(name);
    }
  }

  /** An inner scope with more names. What is defined outside it does not see them. */
  with(values: Iterable<readonly [string, Value]>): Scope {
    return new Scope(new Map([...values].map(([name, value]) => [name, { compute: () => value }])), this);
  }
}
