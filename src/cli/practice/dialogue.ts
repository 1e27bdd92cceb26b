import { createInterface } from 'node:readline';
import { oneLine } from '../../classroom/problems.js';

export interface Dialogue {
  say(text: string): void;
  /** The line typed, or undefined once the input has ended or Ctrl+C was pressed. */
  ask(prompt: string): Promise<string | undefined>;
  close(): void;
}

const WIDEST_LINE = 100;

/** Breaks long lines between words, and keeps their indentation. A part's letter hangs to the left of its text. */
export function wrap(text: string, width: number): string {
  return text.replace(/^( *(?:\([a-z]\) )?)(.+)$/gm, (line, lead: string, content: string) => {
    const room = width - lead.length;
    if (line.length <= width || room < 20) return line;
    const pieces = content.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, 'g')) ?? [];
    return lead + pieces.map((piece) => piece.trimEnd()).join(`\n${' '.repeat(lead.length)}`);
  });
}

export function openDialogue(input: NodeJS.ReadStream, output: NodeJS.WriteStream): Dialogue {
  const terminal = Boolean(input.isTTY && output.isTTY);
  const reader = createInterface({ input, terminal, crlfDelay: Number.POSITIVE_INFINITY, ...(terminal && { output }) });
  // The iterator keeps the lines that arrive before they are asked for, as piped and pasted ones do.
  const lines = reader[Symbol.asyncIterator]();
  const close = (): void => reader.close();
  let isOpen = true;
  process.once('SIGINT', close);
  reader.on('SIGINT', close).once('close', () => {
    isOpen = false;
    process.off('SIGINT', close);
  });
  return {
    say: (text) => output.write(`${terminal ? wrap(text, Math.min(output.columns, WIDEST_LINE)) : text}\n`),
    async ask(prompt) {
      reader.setPrompt(prompt);
      if (terminal && isOpen) reader.prompt();
      else output.write(prompt);
      const { done, value } = await lines.next();
      if (done) output.write('\n');
      else if (!input.isTTY) output.write(`${oneLine(value)}\n`);
      return done ? undefined : value;
    },
    close,
  };
}
