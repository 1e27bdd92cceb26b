export { launchBrowser } from './browser/launch.js';
export * from './documents.js';
export { mergeSheets } from './pdf/merge.js';
export type { HtmlDocument } from './print/page.js';
export { type ExerciseToPrint, Printer, printExercise, sheetHtml, withPrinter } from './printer.js';
