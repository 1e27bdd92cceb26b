// Reading and marking what a student typed. docs/typing-answers.md shows the notation.
export { shapeOf } from './key.js';
export { markAnswer, readAnswer } from './mark.js';
export { type Preview, type PreviewWarning, previewAnswer } from './preview.js';
export { printKey, wrongAnswer } from './print-key.js';
export type { InvalidCode } from './reading/unreadable.js';
export type { AnswerShape } from './shape.js';
export { readRelation } from './source.js';
export { exampleAnswer } from './wording/examples.js';
export { describePrecision } from './wording/precision.js';
