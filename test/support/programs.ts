import fc from 'fast-check';

const oneOf = fc.constantFrom;
const joined = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((texts) => texts.join(''));
const several = (part: fc.Arbitrary<string>) =>
  fc.array(part, { maxLength: 6 }).map((texts) => texts.join(''));

const scriptImport = joined(
  oneOf('', '', '\n', '// above\n', '/* alone */\n\n', '// @ts-ignore\n'),
  oneOf('import type { A } from', 'import type {\n\tB,\n} from', 'import'),
  oneOf(' "fs"', ' "zod"', ' "react"', ' "./a"', ' "../bb"', ' "@/é"'),
  oneOf('', ';', '; // beside'),
  oneOf('\n'),
);
const scriptGap = oneOf(' ', ' ', '\n', '\n\t', '\t// why\n  ', ' /* c */ ', '\n\n ');
const scriptOperand = oneOf(
  'is_ok',
  '-x',
  '"\t😀"',
  '`\t${is_ok}\n`',
  '/\t/',
  '({ is_ok })',
  '(y++)',
);
const scriptStatement = joined(
  oneOf('\tx = ', ';z = '),
  scriptOperand,
  several(joined(scriptGap, oneOf('+', '-', '/', '&&', '>>', 'in'), scriptGap, scriptOperand)),
  oneOf(';\n'),
);
const script = joined(
  oneOf('', '#!/bin/x\n', '// header\n'),
  several(scriptImport),
  oneOf('export const is_ok = 1;\n'),
  several(scriptStatement),
);

const agdaImport = joined(
  oneOf('', '', '\n', '-- above\n'),
  oneOf('open import ', 'import '),
  oneOf('Agda.Builtin.Nat', 'Agda.Builtin.Bool', 'Agda.Primitive'),
  oneOf('', '\n  using ()', ' -- beside'),
  oneOf('\n'),
);
const agdaGap = oneOf(' ', ' ', '\n  ', ' --\twhy\n  ', ' {- c -} ');
const agdaOperand = oneOf('isOk', '1', '"\t😀"', '(isOk)', '(let a = isOk\n␣b = a in b)');
const agdaClause = joined(
  oneOf('x = '),
  agdaOperand,
  several(joined(agdaGap, oneOf('+', '∷'), agdaGap, agdaOperand)),
  oneOf('\n'),
);
const agda = joined(
  oneOf('module Main where\n'),
  several(agdaImport),
  oneOf('isOk = 1\n'),
  several(agdaClause),
).map(alignLets);

/** Indents each line that starts with ␣ to the column of the last `let` block above it. */
function alignLets(code: string) {
  const lines = code.split('\n');
  for (const [at, line] of lines.entries()) {
    const above = lines[at - 1] ?? '';
    lines[at] = line.replace(
      '␣',
      ' '.repeat([...above.slice(0, above.lastIndexOf('let ') + 4)].length),
    );
  }
  return lines.join('\n');
}

/** Well-formed files, thick with what the transforms act on, saved in various ways. */
export const programs = fc
  .tuple(
    fc.oneof(
      script.map((text) => ({ file: 'main.ts', text })),
      agda.map((text) => ({ file: 'Main.agda', text })),
      agda.map((text) => ({
        file: 'Main.lagda.md',
        text: `\`isOk\`{.Agda}\ta +\nb\n\`\`\`agda\n${text}\`\`\`\n`,
      })),
    ),
    oneOf('\n', '\r\n'),
    oneOf('', '\ufeff'),
    fc.boolean(),
  )
  .map(([{ file, text }, lineBreak, mark, isCut]) => ({
    file,
    text: mark + (isCut ? text.trimEnd() : text).replaceAll('\n', lineBreak),
  }));
