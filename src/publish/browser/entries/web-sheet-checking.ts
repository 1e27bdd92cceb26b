// A sheet with `selfCheck: true`.
import { readEmbedded } from '../dom.js';
import { openSheet } from '../web-sheet/index.js';
import { addSelfCheck } from '../web-sheet/self-check.js';

addSelfCheck(openSheet(), readEmbedded('marking-data'));
