// The contents and the lessons, which are complete without it.
import { showProgress } from '../site/progress-marks.js';
import { watchWideContent } from '../wide-content.js';

watchWideContent();
// Also on coming back, when the browser shows the page as it was left.
window.addEventListener('pageshow', showProgress);
