// What people who do not know YAML get wrong in it, and what to tell them.
import { type Document, isCollection, isPair, isScalar, type Scalar, visit, type YAMLError } from 'yaml';

export interface Slip {
  /** In the file's text. */
  readonly offset: number;
  readonly reason: string;
}

const QUOTE = "put the text in single quotes ('...')";
const BACKSLASH = 'Inside double quotes a backslash is not TeX: use single quotes, or a "|" block';
const INDENT = 'Start the keys of one group in the same column, and indent every line of a text further than its key';
const KEY_OR_TEXT = 'Write each entry as "key: value", and indent every line of a text further than its key';

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: BACKSLASH,
  BAD_INDENT: `${INDENT}. Close every "{" and "["`,
  BLOCK_AS_IMPLICIT_KEY: `If this text holds ": ", ${QUOTE}. Otherwise check the indentation here and on the next line`,
  DUPLICATE_KEY: 'This key is given twice',
  MISSING_CHAR: `${KEY_OR_TEXT}. Close every quote and bracket`,
  MULTILINE_IMPLICIT_KEY: KEY_OR_TEXT,
  TAB_AS_INDENT: 'Indent with spaces',
};

export function describeYamlError({ code, message, pos }: YAMLError): Slip {
  const advice =
    ADVICE[code] ?? 'Text that holds ": ", " #" or a comma inside brackets, or starts with a bracket, needs quotes';
  return { offset: pos[0], reason: `not valid YAML: ${message}. ${advice}.` };
}

/** The first thing that is valid YAML, but cannot be what its writer meant. */
export function findSlip(document: Document, text: string): Slip | undefined {
  const slips: (Slip | undefined)[] = [];
  visit(document, {
    Scalar: (_, node) => void slips.push(texAsEscape(node, text), numberAsComment(node, text)),
    Pair(_, { key }) {
      if (!isCollection(key)) return;
      const reason = 'text that starts with "{{" needs single quotes, and a formula is written without braces';
      slips.push({ offset: key.range?.[0] ?? 0, reason });
    },
    Collection(_, { flow, items }) {
      if (flow) slips.push(decimalComma(items, text));
    },
  });
  return slips.find(Boolean);
}

/** In double quotes, \beta is a backspace and "eta". */
function texAsEscape({ type, range }: Scalar, text: string): Slip | undefined {
  if (type !== 'QUOTE_DOUBLE' || !range) return undefined;
  const command = [...text.slice(range[0], range[1]).matchAll(/\\(?:[A-Za-z]+|.)/gs)].find(([found]) =>
    /^\\([abefrtvLNP][a-z]+|n(u|e|eq|abla|ot|otin))$/.test(found),
  );
  return command && { offset: range[0] + command.index, reason: `${command[0]} would be lost. ${BACKSLASH}.` };
}

/** "Test #2" is "Test" and a comment. */
function numberAsComment({ type, range, value }: Scalar, text: string): Slip | undefined {
  if (type !== 'PLAIN' || typeof value !== 'string' || !range) return undefined;
  const comment = /^ (#\d+)/.exec(text.slice(range[1], range[1] + 20))?.[1];
  if (!comment) return undefined;
  return { offset: range[1], reason: `"${comment}" starts a comment, so the rest of the line would be lost: ${QUOTE}` };
}

/** [1,5, 2] is three numbers. A list such as [1,5,2], whose commas are all alike, is taken as it stands. */
function decimalComma(items: readonly unknown[], text: string): Slip | undefined {
  const ends = items.slice(0, -1).flatMap((item) => {
    const last = isPair(item) ? (item.value ?? item.key) : item;
    return isScalar(last) && last.range ? [last.range[1]] : [];
  });
  const isTight = (end: number): boolean => /^\d,\d/.test(text.slice(end - 1, end + 2));
  const hasOtherMarks = items.some(isPair) || ends.some((end) => /^(,\s|,0\d|,\d+;)/.test(text.slice(end, end + 20)));
  const offset = ends.find(isTight);
  if (offset === undefined || !hasOtherMarks) return undefined;
  const written = `${/\d+$/.exec(text.slice(Math.max(0, offset - 20), offset))}${/^,\d+/.exec(text.slice(offset))}`;
  const advice = `For one number write ${written.replace(',', '.')}, and for two write ${written.replace(',', ', ')}`;
  return { offset, reason: `inside brackets, the comma of "${written}" separates two items. ${advice}` };
}
