// The library. What is exported here keeps working in every later release: docs/library.md describes it.
export { describePrecision, markAnswer, type Preview, previewAnswer, printKey, shapeOf } from './answers/index.js';
export type {
  AnswerKey,
  AnswerKind,
  Domain,
  MarkOptions,
  Printed,
  Status,
  Tolerance,
  Verdict,
} from './answers/types.js';
export { type GenerateOptions, type GenerateResult, generate } from './classroom/generation/generate.js';
export { type MergeRunsOptions, mergeRuns } from './classroom/generation/merge-runs.js';
export { type CheckOptions, type CheckResult, check } from './classroom/grading/check.js';
export { type GradeOptions, grade } from './classroom/grading/grade.js';
export { type MergeGradesOptions, mergeGrades } from './classroom/grading/merge-grades.js';
export { type RegradeOptions, type RegradeOutcome, regrade } from './classroom/grading/regrade.js';
export type { GradeOutcome } from './classroom/grading/write-results.js';
export { type Manifest, readManifest } from './classroom/run/manifest.js';
export type { Language } from './common/language.js';
export { UserError } from './common/user-error.js';
export {
  type Answers,
  type DrawOptions,
  drawVariant,
  type Exercise,
  markVariant,
  type PartMark,
  parseExercise,
  presentHint,
  presentQuestion,
  presentSolution,
  type Question,
  type RichText,
  type Variant,
  type VariantMark,
  type WorkedSolution,
} from './exercise/index.js';
export { type Solved, solveText as solve } from './exercise/solve-text.js';
export type { VerifyFailure } from './exercise/verify/verify-exercise.js';
export { type CatalogueEntry, listCatalogue, loadExercise } from './files/catalogue.js';
export { type BookOptions, type BuiltBook, buildBook } from './publish/book/index.js';
export { type Exported, type ExportOptions, exportSheet } from './publish/export/export-sheet.js';
export { type BuiltSite, buildSite, type SiteOptions } from './publish/site/index.js';
export { webSheetMaker } from './publish/web-sheet/index.js';
export { printExercise } from './render/index.js';
export { richTextToHtml } from './render/rich-text.js';
export { type VerifySettings, verify } from './render/verify.js';
