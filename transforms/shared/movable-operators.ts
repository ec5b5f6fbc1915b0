import type {
  LineSide,
  OperatorAtBreak,
  OptionTable,
  OptionValues,
  SourceFile,
} from '../../src/api.ts';

export const OPERATOR_OPTIONS = {
  operators: { type: 'list', summary: 'Move exactly these, instead of the binary operators' },
  arrows: { type: 'flag', summary: 'Move the arrows of function types too' },
} as const satisfies OptionTable;

/** The operators that the options ask for at one side of a line. Those that are stuck are reported. */
export function movableOperators(
  file: SourceFile,
  side: LineSide,
  { operators, arrows }: OptionValues<typeof OPERATOR_OPTIONS>,
): OperatorAtBreak[] {
  const asked = file
    .operators(side)
    .filter(
      ({ text, role }) =>
        (operators ? operators.includes(text) : role === 'binary') || (arrows && role === 'arrow'),
    );
  for (const { start, text, obstacle } of asked) {
    if (obstacle !== undefined) file.report(start, `${text} stays: ${obstacle}`);
  }
  return asked.filter(({ obstacle }) => obstacle === undefined);
}
