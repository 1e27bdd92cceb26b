import Handlebars from 'handlebars';
import { messageOf, UserError } from '../../common/user-error.js';
import { readTemplate } from '../../files/package-root.js';
import { type Layout, TEMPLATE_NAMES, type TemplateName, type TemplateSource } from '../documents.js';

const builtIn = new Map<TemplateName, TemplateSource>();
const compiled = new WeakMap<TemplateSource, Handlebars.TemplateDelegate>();

function sourceOf(name: TemplateName, layout: Layout | undefined): TemplateSource {
  const file = `${name}.hbs`;
  const source = builtIn.get(name) ?? { file, text: readTemplate('print', file) };
  builtIn.set(name, source);
  return layout?.templates?.[name] ?? source;
}

function asUserError(error: unknown, { file }: TemplateSource): UserError {
  if (error instanceof UserError) return error;
  const message = messageOf(error);
  const [, parseLine, useLine] = /on line (\d+)| - (\d+):\d+$/.exec(message) ?? [];
  const line = Number(parseLine ?? useLine) || undefined;
  const unknownField = /^"(.*)" not defined in/.exec(message)?.[1];
  return new UserError(unknownField ? `The template has no field "${unknownField}".` : message, { file, line });
}

/** Strict, so that a misspelt field is an error and not a gap on every sheet. */
function templateOf(source: TemplateSource): Handlebars.TemplateDelegate {
  const known = compiled.get(source);
  if (known) return known;
  const template = Handlebars.compile(source.text, { strict: true, preventIndent: true });
  const reporting: Handlebars.TemplateDelegate = (context, options) => {
    try {
      return template(context, options);
    } catch (error) {
      throw asUserError(error, source);
    }
  };
  compiled.set(source, reporting);
  return reporting;
}

/** Fills a template, the instructor's where there is one. Each template is also a partial of the others. */
export function fillTemplate(name: TemplateName, view: object, layout: Layout | undefined): string {
  const partials = Object.fromEntries(
    TEMPLATE_NAMES.map((partial) => [partial, templateOf(sourceOf(partial, layout))]),
  );
  return templateOf(sourceOf(name, layout))(view, { partials });
}

/** Marks HTML as ready, so that templates write `{{field}}` for text and HTML alike. */
export function readyHtml(html: string): Handlebars.SafeString {
  return new Handlebars.SafeString(html);
}
