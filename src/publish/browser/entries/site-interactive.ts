// Practice pages, explorers and the solver: one script, so that the engine is downloaded once.
import { markAnswer } from '../../../answers/index.js';
import type { PageData } from '../../site/page-data.js';
import { elementById, readEmbedded } from '../dom.js';
import { cobwebExplorer } from '../site/explorers/cobweb.js';
import { epidemicExplorer } from '../site/explorers/epidemic.js';
import { startExplorer } from '../site/explorers/explorer.js';
import { planarExplorer } from '../site/explorers/planar-system.js';
import { startPractice } from '../site/practice/index.js';
import { startSolver } from '../site/solver.js';
import { answerRequests } from '../site/solver-worker.js';
import { watchWideContent } from '../wide-content.js';

const EXPLORERS = { cobweb: cobwebExplorer, 'planar-system': planarExplorer, epidemic: epidemicExplorer };

function startPage(): void {
  const [app, data] = [elementById('app'), readEmbedded<PageData>('page-data')];
  watchWideContent();
  if (data.kind === 'practice') startPractice(app, data);
  else if (data.kind === 'solver') startSolver(app, data.lang);
  else startExplorer(app, EXPLORERS[data.kind](data.lang), data.lang);

  // The very grader that a site ships can be compared with `lamerey mark`.
  Object.assign(window, { lamerey: { markAnswer } });
}

if (typeof document === 'undefined') answerRequests();
else startPage();
