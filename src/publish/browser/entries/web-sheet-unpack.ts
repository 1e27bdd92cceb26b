// Starts a sheet that had to be compressed.
import { fromBase85 } from '../../web-sheet/base85.js';
import { element, elementById, rendered } from '../dom.js';

function unpack(name: string): Promise<string> {
  const bytes = fromBase85(elementById(`packed-${name}`).textContent ?? '');
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
}

Promise.all([unpack('fonts'), unpack('body'), unpack('script')]).then(([fonts, body, script]) => {
  document.head.append(rendered(fonts));
  elementById('sheet').append(rendered(body));
  document.body.append(element('script', {}, script));
});
