import { create } from 'xmlbuilder2';

export type XmlElement = ReturnType<typeof create>;

/** The root of a new document. Characters that XML forbids are replaced. */
export function xmlDocument(root: string, namespace?: string): XmlElement {
  const document = create({ version: '1.0', encoding: 'UTF-8', invalidCharReplacement: '\uFFFD' });
  return namespace ? document.ele(namespace, root) : document.ele(root);
}

/** xmlbuilder2 leaves what looks like an entity as it is, so users' text needs its ampersands escaped first. */
export function xmlText(text: string): string {
  return text.replaceAll('&', '&amp;');
}
