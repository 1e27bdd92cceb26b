// The files that are generated from the source: the reference page and the JSON Schemas. `npm run docs` writes them.
import { LIBRARY_SECTIONS } from '../src/exercise/library/index.js';
import { TEXT_HELPERS } from '../src/exercise/text/helpers.js';
import { jsonSchema, jsonSchemaText, SCHEMA_NAMES } from '../src/publish/authoring/json-schema.js';

interface SchemaNode {
  readonly description?: string;
  readonly properties?: Readonly<Record<string, SchemaNode>>;
  readonly required?: readonly string[];
  readonly items?: SchemaNode;
  readonly anyOf?: readonly SchemaNode[];
  readonly additionalProperties?: SchemaNode | boolean;
  readonly enum?: readonly string[];
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n');
}

function code(text: string): string {
  return `\`${text}\``;
}

/** An alternative is told by its first key, which is itself a choice and not a need. */
function need({ required = [] }: SchemaNode, key: string, isAlternative: boolean): string {
  const [first = ''] = required;
  if (!isAlternative || required.length === 0) return required.includes(key) ? ' (needed)' : '';
  if (key === first) return ' (one form)';
  return required.includes(key) ? ` (needed with ${code(first)})` : '';
}

/** Each described key, by its dotted path. Keys that share a description are listed at their first place only. */
function keyRows(node: SchemaNode, path: string, seen: Set<string>, isAlternative = false): string[][] {
  const { properties = {}, anyOf = [], items, additionalProperties: values } = node;
  const own = Object.entries(properties).flatMap(([key, field]) => {
    const [name, identity] = [path ? `${path}.${key}` : key, `${key} ${field.description}`];
    if (!field.description || seen.has(identity)) return [];
    seen.add(identity);
    const choices = field.enum && field.enum.length > 1 ? ` One of ${field.enum.map(code).join(', ')}.` : '';
    return [[code(name) + need(node, key, isAlternative), field.description + choices], ...keyRows(field, name, seen)];
  });
  const inner = [
    ...anyOf.flatMap((each) => keyRows(each, path, seen, anyOf.length > 1)),
    ...(items ? keyRows(items, path, seen) : []),
  ];
  return [...own, ...inner, ...(typeof values === 'object' ? keyRows(values, `${path}.NAME`, seen) : [])];
}

function referencePage(): string {
  const keys = SCHEMA_NAMES.map(
    (name) =>
      `## Keys of ${name === 'sheet' ? 'a sheet' : 'an exercise'}\n\n${table(['Key', 'Meaning'], keyRows(jsonSchema(name) as SchemaNode, '', new Set()))}`,
  );
  const helpers = Object.entries(TEXT_HELPERS).map(([name, { summary, example }]) => [
    code(name),
    summary,
    example.map((each) => code(each ?? '')).join(' gives '),
  ]);
  const sections = Object.entries(LIBRARY_SECTIONS).map(([heading, functions]) => {
    const entries = functions.map(
      ({ signature, summary, example: [use, value] }) =>
        `- **${code(signature)}** ${summary}<br>${code(use)} is ${code(value)}.`,
    );
    return `### ${heading}\n\n${entries.join('\n')}`;
  });
  return `${[
    '# Reference',
    'Every key, text helper and function. [The exercise format](exercise-format.md) explains the formulas and the text. `npm run docs` writes this page from the source, and every example runs as a test.',
    'A key marked "one form" is an alternative to the others so marked beside it: give one of them.',
    ...keys,
    `## Text helpers\n\n${table(['Helper', 'Prints', 'Example'], helpers)}`,
    '## Functions',
    '`?` marks an argument that may be left out, and `...` any number of them.',
    ...sections,
  ].join('\n\n')}\n`;
}

export function generatedFiles(): [path: string, text: string][] {
  return [
    ['docs/reference.md', referencePage()],
    ...SCHEMA_NAMES.map((name): [string, string] => [`schemas/${name}.schema.json`, jsonSchemaText(name)]),
  ];
}
