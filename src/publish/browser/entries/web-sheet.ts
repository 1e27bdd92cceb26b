// A sheet that reads answers and cannot mark them.
import { openSheet } from '../web-sheet/index.js';

openSheet();
