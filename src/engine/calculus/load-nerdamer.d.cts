export interface Nerdamer {
  (source: string): { text(format: 'fractions'): string };
  flush(): void;
  getCore(): { Settings: Record<string, unknown> };
}

export function loadNerdamer(): Nerdamer;
