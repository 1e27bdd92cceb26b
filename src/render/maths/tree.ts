/** An element of KaTeX's output. Text and attribute values stay escaped as they came. */
export interface MathNode {
  tag: string;
  attributes: Record<string, string>;
  children: MathNode[];
  text: string;
}

export function mathNode(tag: string, children: MathNode[] = [], attributes: Record<string, string> = {}): MathNode {
  return { tag, attributes, children, text: '' };
}

/** Reads KaTeX's markup, which is regular: every element is closed and every value is quoted. */
export function readMarkup(markup: string): MathNode {
  const root = mathNode('root');
  const open = [root];
  for (const [, closing, tag, attributes = '', text] of markup.matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    const parent = open.at(-1) ?? root;
    if (tag === undefined) parent.text += text;
    else if (closing) open.pop();
    else {
      const pairs = [...attributes.matchAll(/([\w-]+) ?="([^"]*)"/g)].map(([, name, value]) => [name, value]);
      const node = mathNode(tag, [], Object.fromEntries(pairs));
      parent.children.push(node);
      if (!attributes.endsWith('/')) open.push(node);
    }
  }
  return root;
}

export function writeMarkup({ tag, attributes, children, text }: MathNode): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
  return `<${tag}${written.join('')}>${text}${children.map(writeMarkup).join('')}</${tag}>`;
}

export function findNode(node: MathNode, tag: string): MathNode | undefined {
  if (node.tag === tag) return node;
  for (const child of node.children) {
    const found = findNode(child, tag);
    if (found) return found;
  }
  return undefined;
}

export function addStyle(node: MathNode, declarations: string): void {
  node.attributes.style = node.attributes.style ? `${node.attributes.style};${declarations}` : declarations;
}
