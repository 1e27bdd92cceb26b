// TeX's rules for the space around operators, and for where a formula may break, which browsers lack.
import { type MathNode, mathNode } from './tree.js';

const APPLY_FUNCTION = '\u2061';
const THIN = '0.1667em';
const SIGNS = /^[−+±∓]$/;
const OPENING = /^[([{⟨⌊⌈]$/;
const CLOSING = /^[)\]}⟩⌋⌉]$/;
const ENDS_OPERAND = /^[)\]}⟩⌋⌉!∣|∥‖′%…⋯]$/;
const RELATIONS = /^(?:[=≈≠≤≥≡⇒⟹⇔⟺→]|&lt;|&gt;)$/;

function isOperator(node: MathNode | undefined, pattern: RegExp): boolean {
  return node?.tag === 'mo' && pattern.test(node.text);
}

function isBlank(node: MathNode): boolean {
  return node.tag === 'mspace' || (node.tag === 'mtext' && node.text.trim() === '');
}

function endsOperand(node: MathNode | undefined): boolean {
  return node !== undefined && (node.tag !== 'mo' || ENDS_OPERAND.test(node.text));
}

function opensBracket(node: MathNode | undefined): boolean {
  return isOperator(node, OPENING) || (node?.tag === 'mrow' && isOperator(node.children[0], OPENING));
}

/** A named function, alone or with a script, as in `sin^2` and `log_2`. */
function isScriptedFunction(node: MathNode): boolean {
  return /^m(?:sub|sup|under)/.test(node.tag) && node.children[0]?.children.at(-1)?.text === APPLY_FUNCTION;
}

function setSpace(operator: MathNode, before: string, after: string): void {
  Object.assign(operator.attributes, { lspace: before, rspace: after });
}

function thinSpace(): MathNode {
  return mathNode('mspace', [], { width: THIN });
}

function spaceOperator(operator: MathNode, previous: MathNode | undefined, inScript: boolean): void {
  if (operator.attributes.lspace !== undefined) return;
  const isUnary = SIGNS.test(operator.text) && !endsOperand(previous);
  if (inScript || isUnary || operator.text === '…') setSpace(operator, '0', '0');
  else if (operator.text === '⋯') {
    // Between signs, as in a sum, the dots are a term like any other.
    const space = endsOperand(previous) ? THIN : '0';
    setSpace(operator, space, space);
  }
}

export function spaceRow(row: MathNode, inScript: boolean): void {
  const spaced: MathNode[] = [];
  let previous: MathNode | undefined;
  row.children.forEach((node, index) => {
    const next = row.children[index + 1];
    const startsFunction = next?.text === APPLY_FUNCTION || isScriptedFunction(node);
    const endsFunction = node.text === APPLY_FUNCTION || isScriptedFunction(node);
    if (node.tag === 'mo') spaceOperator(node, previous, inScript);
    // Browsers take words for blank space, and would set the sign beside them as a prefix or a suffix.
    const touchesWords = previous?.tag === 'mtext' || next?.tag === 'mtext';
    if (touchesWords && (isOperator(node, RELATIONS) || isOperator(node, SIGNS))) node.attributes.form = 'infix';
    if (startsFunction && endsOperand(previous) && previous === row.children[index - 1]) spaced.push(thinSpace());
    if (node.text !== APPLY_FUNCTION || !next || opensBracket(next)) spaced.push(node);
    if (endsFunction && next && !opensBracket(next)) spaced.push(thinSpace());
    const opensBars = /^[∣|∥‖]$/.test(node.text) && !endsOperand(previous);
    if (!isBlank(node)) previous = opensBars ? undefined : node;
  });
  row.children = spaced;
}

function countLeaves(node: MathNode): number {
  return node.children.reduce((sum, child) => sum + countLeaves(child), node.text.length);
}

/** Formulas with fewer characters than this always fit on a line. */
const LONG_FORMULA = 36;
const LONG_CLAUSE = 28;

function isNewLine(node: MathNode): boolean {
  return node.attributes.linebreak === 'newline';
}

function endsClause(node: MathNode): boolean {
  return isNewLine(node) || (node.tag === 'mspace' && Number.parseFloat(node.attributes.width ?? '0') >= 1);
}

/** The nodes of those clauses, such as equations side by side, that are short enough to stay whole. */
function inShortClauses(nodes: readonly MathNode[]): Set<MathNode> {
  const clauses: MathNode[][] = [[]];
  for (const node of nodes) {
    if (endsClause(node)) clauses.push([]);
    else clauses.at(-1)?.push(node);
  }
  return new Set(clauses.filter((clause) => countLeaves(mathNode('mrow', clause)) < LONG_CLAUSE).flat());
}

function mayBreakAfter(node: MathNode, depth: number): boolean {
  if (endsClause(node)) return true;
  if (isOperator(node, /^[,;]$/)) return node.attributes.lspace === undefined;
  return depth <= 0 && (isOperator(node, RELATIONS) || (isOperator(node, SIGNS) && node.attributes.lspace !== '0'));
}

/** A long formula as rows that may go on separate lines: it breaks after relations, sums and commas. */
export function breakablePieces(body: MathNode): MathNode[] {
  const isFenced = body.children.some(({ attributes }) => attributes.stretchy === 'true');
  const needsLines = countLeaves(body) >= LONG_FORMULA || body.children.some(isNewLine);
  if (body.tag !== 'mrow' || isFenced || !needsLines) return [body];
  const pieces: MathNode[] = [];
  const keptWhole = inShortClauses(body.children);
  let [piece, depth] = [mathNode('mrow'), 0];
  for (const node of body.children) {
    piece.children.push(node);
    depth += Number(isOperator(node, OPENING)) - Number(isOperator(node, CLOSING));
    if (keptWhole.has(node) || !mayBreakAfter(node, depth)) continue;
    if (node.tag === 'mo') node.attributes.form = 'infix';
    pieces.push(piece);
    if (isNewLine(node)) pieces.push(mathNode('mrow', [], { class: 'new-line' }));
    piece = mathNode('mrow');
  }
  return piece.children.length > 0 ? [...pieces, piece] : pieces;
}
