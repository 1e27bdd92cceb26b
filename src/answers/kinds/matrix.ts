import type { Expr } from '../../math/expression.js';
import { asWritten, MINUS_ONE } from '../../math/nodes.js';
import { diagnoseNumbers, diagnosis, misfits } from '../diagnoses.js';
import { RIGHT } from '../judge/judgement.js';
import { withoutLabel } from '../reading/labels.js';
import { splitList, withoutTranspose } from '../reading/list.js';
import type { Reading } from '../reading/reading.js';
import {
  closerOf,
  inside,
  is,
  isBareComma,
  isOpener,
  splitOn,
  type Tokens,
  textOf,
  topLevel,
  trimmed,
} from '../reading/tokens.js';
import { Unreadable } from '../reading/unreadable.js';
import { readNumber } from '../reading/value.js';
import type { Kind } from './kind.js';
import { printFormula, printList, SEPARATOR } from './printing.js';

type Rows = readonly (readonly Expr[])[];

export const matrix: Kind<Rows> = {
  read(reading) {
    const written = withoutLabel(reading.source.tokens);
    const isPrimed = is(written.at(-1), "'") && is(written.at(-2), ']', ')') && !is(written[0], "'");
    const bare = withoutTranspose(trimmed(written));
    const isTransposed = isPrimed || bare.length < trimmed(written).length;
    const [factor, body] = splitFactor(bare);
    const { rows: height, length: width } = reading.source.shape;
    const rows = isTransposed ? splitMatrix(body, reading, width, height) : splitMatrix(body, reading, height, width);
    const uneven = rows.find((row) => row.length !== rows[0]?.length);
    if (uneven) throw new Unreadable('uneven-rows', uneven[0]?.[0]?.at);
    if (!rows[0]?.length) throw new Unreadable('incomplete');
    const factors = factor.length === 0 ? [] : [textOf(factor) === '-' ? MINUS_ONE : readNumber(factor, reading)];
    const values = rows.map((row) => row.map((entry) => asWritten.multiply(...factors, readNumber(entry, reading))));
    return isTransposed ? transposed(values) : values;
  },
  judge(rows, { reference, tolerance }) {
    const key = reference();
    const hasSizeOfKey = (other: Rows): boolean => other.length === key.length && other[0]?.length === key[0]?.length;
    const wrong = hasSizeOfKey(rows) ? misfits(rows.flat(), key.flat(), tolerance) : undefined;
    if (wrong?.length === 0) return RIGHT;
    const score = wrong ? 1 - wrong.length / key.flat().length : 0;
    const columns = transposed(rows);
    if (hasSizeOfKey(columns) && misfits(columns.flat(), key.flat(), tolerance).length === 0)
      return { ...diagnosis('transposed'), score };
    return { ...(wrong ? diagnoseNumbers(wrong, tolerance) : diagnosis('wrong-size')), score };
  },
  print(rows, lang) {
    const lines = rows.map((row) => row.map((entry) => printFormula(entry, lang).tex).join(' & '));
    return {
      text: `[${rows.map((row) => printList(row, lang, '[', ']').text).join(`${SEPARATOR[lang]} `)}]`,
      tex: `\\begin{pmatrix} ${lines.join(' \\\\ ')} \\end{pmatrix}`,
    };
  },
  map: (rows, change) => rows.map((row) => row.map(change)),
  measure: (rows) => ({ rows: rows.length, length: rows[0]?.length }),
};

function transposed(rows: Rows): Rows {
  return (rows[0] ?? []).map((_, k) => rows.flatMap((row) => row[k] ?? []));
}

/** The 1/2 of `(1/2) [1 2; 3 4]`, and the matrix after it. */
function splitFactor(tokens: Tokens): [factor: Tokens, body: Tokens] {
  const start = topLevel(tokens, isOpener).at(-1) ?? 0;
  const [factor, body] = [tokens.slice(0, start), tokens.slice(start)];
  const content = inside(body) ?? [];
  const hasRows = content.some((token) => is(token, '\n')) || (bracketedRows(content)?.length ?? 0) > 1;
  const isMatrix = hasRows || (content.some((token) => is(token, ';')) && !is(factor[0], '['));
  const isOneValue = !factor.some((token, k) => is(token, ';', '\n') || (is(token, ',') && !isBareComma(factor, k)));
  if (!isMatrix || !isOneValue) return [[], tokens];
  return [is(factor.at(-1), '*', '.') ? factor.slice(0, -1) : factor, body];
}

function splitMatrix(tokens: Tokens, reading: Reading, height?: number, width?: number): Tokens[][] {
  const outer = trimmed(inside(tokens) ?? tokens);
  // A LaTeX array has brackets around it besides its own.
  const content = outer.some((token) => is(token, '&')) ? trimmed(inside(outer) ?? outer) : outer;
  const bracketed = bracketedRows(content) ?? bracketedRows(trimmed(inside(content) ?? []));
  const lines = content.some((token) => is(token, '\n')) ? '\n' : ';';
  const rows = bracketed ?? splitOn(content, (token) => is(token, lines)).filter((row) => row.length > 0);
  // Entries may come in one run, row after row.
  const isFlat = !bracketed && height && width && height > 1 && (rows.length === 1 || rows.length === height * width);
  const entries = isFlat ? splitList(content, reading, { count: height * width }) : [];
  if (isFlat && entries.length === height * width)
    return Array.from({ length: height }, (_, k) => entries.slice(k * width, (k + 1) * width));
  return rows.map((row) => splitList(withoutBars(trimmed(row)), reading, { count: width }));
}

/** The rows of `[1, 2], [3, 4]` or `(1 2)(3 4)`. */
function bracketedRows(tokens: Tokens): Tokens[] | undefined {
  const rows: Tokens[] = [];
  for (let k = 0; k < tokens.length; k++) {
    if (is(tokens[k], ',', ';', '\n')) continue;
    const end = closerOf(tokens, k);
    const row = inside(tokens.slice(k, end + 1));
    if (!row) return undefined;
    rows.push(row);
    k = end;
  }
  return rows.length > 0 ? rows : undefined;
}

/** A row drawn as `| 1 2 |`. */
function withoutBars(row: Tokens): Tokens {
  const isDrawn = is(row[0], '|') && is(row.at(-1), '|') && row.filter((token) => is(token, '|')).length === 2;
  return isDrawn ? row.slice(1, -1) : row;
}
