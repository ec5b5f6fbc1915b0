// All that a transform may use.
export { respell, respellInside, type PrefixRule } from './names/prefix.ts';
export type { Import, ImportRun } from './syntax/imports.ts';
export { NAME_CASES, type DeclaredName, type NameCase } from './syntax/names.ts';
export type { LineSide, OperatorAtBreak } from './syntax/operators.ts';
export { compareCodePoints } from './text/code-point-order.ts';
export {
  countCodePoints,
  countLineBreaks,
  lineBreakAfter,
  skipBlanks,
  skipBlanksBack,
} from './text/lines.ts';
export type { OptionTable, OptionValues } from './transform/options.ts';
export {
  defineTransform,
  type FileView,
  type RenamesInFile,
  type SourceFile,
  type Transform,
} from './transform/transform.ts';
