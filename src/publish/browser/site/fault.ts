import { messageOf, UserError } from '../../../common/user-error.js';
import { element } from '../dom.js';

/** A fault as the page shows it. One that is nobody's input also goes to the console, with its stack. */
export function faultNotice(lead: string, error: unknown): HTMLElement {
  if (!(error instanceof UserError)) console.error(error);
  const content = [element('strong', {}, lead), ' ', messageOf(error)];
  return element('p', { class: 'verdict fault', 'data-status': 'invalid', role: 'alert' }, ...content);
}
