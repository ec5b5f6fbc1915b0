import fs from 'node:fs';
import path from 'node:path';

import { describe, expect, test, type TestContext } from 'vitest';

import { expectCommand, expectRefusal } from './support/apply.ts';
import { checkAgda, requireCommand } from './support/checkers.ts';
import { proofshift } from './support/cli.ts';
import { makeTree, text } from './support/tree.ts';

const NAT = 'open import Agda.Builtin.Nat';
const main = (body: string) => ({ 'Main.agda': `module Main where\n${NAT}\n${body.trimEnd()}\n` });
const SIZES = {
  'Data/List.agda': `module Data.List where\n${NAT}\nsize = 1\n`,
  'Data/Tree.agda': `module Data.Tree where\n${NAT}\nsize = 2\n`,
};
const SIZE = '⟪size⟫⟪length⟫';
const LIST = { ...SIZES, 'Data/List.agda': `module Data.List where\n${NAT}\n${SIZE} = 1\n` };

async function expectChecked(
  context: TestContext,
  args: string,
  files: Record<string, string>,
  ...patterns: RegExp[]
) {
  const { root, before } = await expectCommand(args, files, ...patterns);
  requireCommand(context, 'agda');
  for (const tree of [makeTree(before), root]) await checkAgda(tree, 'Main.agda');
}

describe('choosing the declaration', () => {
  test.for(['List.size length', 'Data.List.size Data.List.length'])('%s', (names, context) =>
    expectChecked(context, `rename ${names}`, {
      ...LIST,
      ...main(
        `open import Data.List\nimport Data.Tree as T\nx = ${SIZE} + T.size\nf : Nat → Nat\nf size = size -- size`,
      ),
    }),
  );

  test('several that fit are listed', () =>
    expectRefusal(
      'rename size length',
      SIZES,
      /2 declarations fit size.*--all.*\nData\/List.agda:3:1: Data.List.size\nData\/Tree.agda:3:1: Data.Tree.size$/,
    ));

  test('--all takes them all', () =>
    expectCommand('rename size length --all', {
      ...LIST,
      'Data/Tree.agda': `module Data.Tree where\n${SIZE} = 2\n`,
    }));

  test('a full name means itself, though it also ends another', () =>
    expectCommand('rename List.size length', {
      ...SIZES,
      'List.agda': `module List where\n${SIZE} = 1\n`,
    }));

  test.for([
    ['sise', /no declaration in the project is called sise\. Did you mean size\?/],
    ['Lists.size', /Did you mean Data.List.size\?/],
  ] as const)('%s gets the nearest', ([name, pattern]) =>
    expectRefusal(`rename ${name} x`, SIZES, pattern),
  );

  test('in JavaScript, by its file', () =>
    expectCommand('rename a.ts#size length', {
      'src/a.ts': `export const ${SIZE} = 1;\n`,
      'src/data.ts': 'export const size = 2;\n',
      'src/use.ts': `import { ${SIZE} } from './a';\nimport * as data from './data';\nuse({ ⟪⟫⟪size: ⟫${SIZE} }, data.size, (size) => size);\n`,
    }));

  test('a refusal is exit 2, with nothing on standard output', () => {
    expect(proofshift(makeTree(SIZES), 'rename size length')).toMatchObject({
      status: 2,
      stdout: '',
    });
  });
});

describe('what hangs on a name', () => {
  test('the words of an operator, its sections and its fixity', (context) =>
    expectChecked(context, 'rename if_then_else_ when_do′_or_', {
      ...main(text`
        infix 0 ⟪if_then_else_⟫⟪when_do′_or_⟫ unless_then_end
        ⟪if_then_else_⟫⟪when_do′_or_⟫ : Nat → Nat → Nat → Nat
        ⟪if⟫⟪when⟫ a ⟪then⟫⟪do′⟫ b ⟪else⟫⟪or⟫ c = a
        unless_then_end : Nat → Nat → Nat
        unless a then b end = a
        x = ⟪if⟫⟪when⟫ unless 1 then 2 end ⟪then⟫⟪do′⟫ 3 ⟪else⟫⟪or⟫ 4
        y = (⟪if_then⟫⟪when_do′⟫ 1 ⟪else_⟫⟪or_⟫) 2 3
      `),
    }));

  test('a prefix operator beside an infix one, a variable and a notation with the same word', (context) =>
    expectChecked(context, 'rename _∈_ _in′_', {
      ...main(text`
        infix 4 ⟪_∈_⟫⟪_in′_⟫
        infix 8 ∈_
        ⟪_∈_⟫⟪_in′_⟫ = _+_
        ∈_ = suc
        sum : Nat → (Nat → Nat) → Nat
        sum n f = f n
        syntax sum n (λ i → e) = Σ[ i ∈ n ] e
        x = ∈ 1 ⟪∈⟫⟪in′⟫ ∈ 2
        y = Σ[ i ∈ 3 ] (i ⟪∈⟫⟪in′⟫ i)
        f : Nat → Nat
        f ∈ = suc ∈
      `),
    }));

  test("bars that nest, and a prefix operator after one of Agda's own", (context) =>
    expectChecked(context, 'rename --map m.txt', {
      'm.txt': '∣_∣ -> ⌈_⌉\n∸_ -> ~_\n',
      ...main(text`
        infix 8 ⟪∸_⟫⟪~_⟫
        infix 6 _∸_
        ⟪∣_∣⟫⟪⌈_⌉⟫ = suc
        ⟪∸_⟫⟪~_⟫ = suc
        _∸_ = _-_
        x = ⟪∣ ∣⟫⟪⌈ ⌈⟫ 1 ⟪∣⟫⟪⌉⟫ + ⟪∣⟫⟪⌈⟫ 2 ⟪∣ ∣⟫⟪⌉ ⌉⟫
        y = 1 * ⟪∸⟫⟪~⟫ 2 ∸ 3
      `),
    }));

  test('a constructor that is an operator, in patterns', (context) =>
    expectChecked(context, 'rename _∷_ _◂_', {
      ...main(text`
        data L : Set where
          []  : L
          ⟪_∷_⟫⟪_◂_⟫ : Nat → L → L
        f : L → L
        f (a ⟪∷⟫⟪◂⟫ l) = a ⟪∷⟫⟪◂⟫ f l
        f [] = []
      `),
    }));

  test('an operator in use cannot change its holes', () =>
    expectRefusal(
      'rename _⊕_ plus',
      main('_⊕_ = _+_\nx = 1 ⊕ 2'),
      /Main.agda:4:7: _⊕_: it is used as an operator/,
    ));

  test('a field, with its columns kept', (context) =>
    expectChecked(context, 'rename Graph.Vertex V', {
      ...main(text`
        record Graph : Set₁ where
          field
            ⟪Vertex :⟫⟪V    :⟫ Set
            -- The edges.
            Edge⟪  ⟫⟪⟫ : ⟪Vertex⟫⟪V⟫ → Set
        record Shape : Set₁ where
          field Vertex : Set
        g : Graph
        g = record
          { ⟪Vertex =⟫⟪V    =⟫ Nat
          ; Edge⟪  ⟫⟪⟫ = λ _ → Nat
          }
        s : Shape
        s = record { Vertex = Graph.⟪Vertex⟫⟪V⟫ g }
      `),
    }));

  test('a longer constructor widens its column, and unpadded lines stay', (context) =>
    expectChecked(context, 'rename D.on enabled', {
      ...main(
        'data D : Set where\n  ⟪on  :⟫⟪enabled :⟫ D\n  off⟪⟫⟪    ⟫ : D\nab = ⟪on⟫⟪enabled⟫\ncd = off',
      ),
    }));

  test("a variable named after its clause's function stays", (context) =>
    expectChecked(
      context,
      'rename Main.twice double',
      main('⟪twice⟫⟪double⟫ : Nat → Nat\n⟪twice⟫⟪double⟫ twice = twice'),
    ));

  test('a qualifier that is both a type and the alias of an import', (context) =>
    expectChecked(context, 'rename Box.Box Crate', {
      'Box.agda': `module Box where\ndata ⟪Box⟫⟪Crate⟫ : Set where box : ⟪Box⟫⟪Crate⟫\nempty = box\n`,
      ...main('open import Box as B using (⟪Box⟫⟪Crate⟫)\nimport Box\nx = Box.empty'),
    }));

  test('labels go by the type that is due, through aliases and outer records', (context) =>
    expectChecked(context, 'rename A.n m', {
      ...main(text`
        record A : Set where field ⟪n⟫⟪m⟫ : Nat
        record B : Set where field n : Nat
        record Both : Set where
          field
            a : A
            b : B
        _⇒_ : Set → Set → Set
        _ ⇒ _ = Both
        x : Nat ⇒ Nat
        x = record { a = record { ⟪n⟫⟪m⟫ = 1 } ; b = record { n = 2 } }
      `),
    }));

  test('copatterns on an instance, and infix ones', (context) =>
    expectChecked(context, 'rename --map m.txt', {
      'm.txt': '#names\nshow -> display # clearer\nsn -> showNat\n_∙_ -> _∘_\n',
      ...main(text`
        record Show : Set where field ⟪show⟫⟪display⟫ : Nat → Nat
        open Show {{...}}
        instance
          ⟪sn⟫⟪showNat⟫ : Show
          ⟪show⟫⟪display⟫ {{⟪sn⟫⟪showNat⟫}} n = n
        record R : Set where field ⟪_∙_⟫⟪_∘_⟫ : Nat → Nat
        open R
        r : R
        r ⟪∙⟫⟪∘⟫ n = n
      `),
    }));

  test("a column leaves out its type's header, and takes in a record's first line and a blank one", (context) =>
    expectChecked(context, 'rename --map m.tsv', {
      'm.tsv': 'T.a\t\taaaaaa\nR.x\txxxx\n',
      ...main(text`
        data T : Set where
          ⟪a    :⟫⟪aaaaaa :⟫ T

          bbbb⟪⟫⟪  ⟫ : T
        record R : Set where field ⟪x⟫⟪xxxx⟫ yyy : Nat
        s : R
        s = record { ⟪x   =⟫⟪xxxx =⟫ 1
                   ; yyy⟪⟫⟪ ⟫ = 2 }
      `),
    }));

  test('a name that begins with a dash, after `--`', () => {
    expect(proofshift(makeTree(main('-‿cong = 1')), 'rename -- -‿cong neg-cong').stdout).toContain(
      '+neg-cong = 1',
    );
  });

  test('an @import tag follows, but --comments leaves paths and qualified names', () =>
    expectCommand('rename ./size.js#size length --comments', {
      'size.js': `export class ${SIZE} {}\n`,
      'b.js': `/** @import {${SIZE}} from "./size.js" */\n/** @type {${SIZE}} The ${SIZE}. Not Tree.size or $size. */\nlet b;\n`,
    }));

  test('--inside', (context) =>
    expectChecked(context, 'rename prod times --inside', {
      ...main(
        '⟪prod⟫⟪times⟫ = 1\n⟪prod⟫⟪times⟫-transport = ⟪prod⟫⟪times⟫\nproduct = ⟪prod⟫⟪times⟫-transport\nmap⟪Prod⟫⟪Times⟫ = 2',
      ),
    }));

  test('--comments, but not of a file that means another of that name', () =>
    expectCommand('rename List.size length --comments', {
      ...LIST,
      'Use.lagda.md': `The ${SIZE}'s \`${SIZE}\`, not sizes or size-of.\n\`\`\`agda\nopen import Data.List\nx = ${SIZE} -- a ${SIZE}\ns = "size"\n\`\`\`\n`,
      'Other.agda': 'open import Data.Tree\nx = size -- a size\n',
    }));
});

describe('refusals', () => {
  const OVERLOADED =
    'data A : Set where ⟪nil⟫⟪none⟫ : A\ndata B : Set where nil : B\nb : B\nb = nil\na = A.⟪nil⟫⟪none⟫';

  test('a clash, with both places', () =>
    expectRefusal(
      'rename a b',
      main('a = 1\nb = 2'),
      /Main.agda:4:1: a cannot become b: .*\(Main.agda:3:1\)/,
    ));

  test('a capture, even with --partial', () =>
    expectRefusal(
      'rename a n --partial',
      main('a = 1\nf : Nat → Nat\nf n = a'),
      /Main.agda:5:7: a cannot become n: .*\(Main.agda:5:3\)/,
    ));

  test('a name that `do` stands for', () =>
    expectRefusal(
      'rename _>>=_ bind',
      main('_>>=_ = λ (n : Nat) (f : Nat → Nat) → f n\ny = do x ← 1; x'),
      /Main.agda:4:5: .*syntax here stands for it/,
    ));

  test('two libraries with one full name', () =>
    expectRefusal(
      'rename Util.a b',
      { 'p/Util.agda': 'module Util where\na = 1\n', 'q/Util.agda': 'module Util where\na = 1\n' },
      /2 declarations fit/,
    ));

  test("a source file's name that several packages export", () =>
    expectRefusal(
      'rename src/a.ts#map over --external',
      { 'a.js': "import { map } from 'mine';\n", 'b.js': "import { map } from 'lodash';\n" },
      /b.js:1:10/,
    ));

  test('a name that is none', () =>
    expectRefusal('rename a where', main('a = 1'), /"where" is not a valid name/));

  test('a use that only types could decide', () =>
    expectRefusal(
      'rename A.nil none',
      main(OVERLOADED.replace(/⟪(\w+)⟫⟪\w+⟫/g, '$1')),
      /--partial.*\nMain.agda:6:5: nil: /,
    ));

  test('--partial goes on without it', (context) =>
    expectChecked(
      context,
      'rename A.nil none --partial',
      main(OVERLOADED),
      /^Main.agda:6:5: left as it is/,
    ));

  test('a file that mentions the name and cannot be parsed', () =>
    expectRefusal(
      'rename a b',
      { ...main('a = 1'), 'Bad.agda': 'x = (a' },
      /Bad.agda, which could not be read/,
    ));
});

describe('maps', () => {
  const SWAPPED = main('⟪left⟫⟪right⟫ = 1\n\n⟪right⟫⟪left⟫ = ⟪left⟫⟪right⟫');

  test.for([
    ['names.csv', 'left,right\nright,left'],
    [
      'names.csv',
      '\ufeffsep=;\r\nRenames for 2.0;;\r\nNote;New name;Old name\r\n;;\r\nwhy; right ;"left"\r\n;left;Main.right\r\n',
    ],
    ['names.tsv', 'old\tnew\rleft\tright\rright\tleft\r'],
    ['names.txt', '# a swap\nleft -> right\n\n  right  →  left\n'],
    ['names.txt', 'left->right\nright->left\n'],
    ['names.json', '{ "left": "right", "right": "left" }'],
    ['names', '[["left", "right"], { "to": "left", "from": "right" }]'],
  ])('a swap, from %s: %j', ([name, map]) =>
    expectCommand(`rename --map ${name}`, { ...SWAPPED, [name]: map }),
  );

  test('accents that were saved apart from their letters', () =>
    expectCommand('rename --map m.csv', {
      ...main('⟪été⟫⟪hêtre⟫ = 1'),
      'm.csv': 'été,hêtre\n'.normalize('NFD'),
    }));

  test('UTF-16, and names that hold a comma', () => {
    const root = makeTree({
      ...main('_,_ = _+_\nx = 1 , 2'),
      'm.csv': Buffer.from('\ufeff_,_;_,,_\r\n', 'utf16le'),
    });
    expect(proofshift(root, 'rename --map m.csv').stdout).toContain('+x = 1 ,, 2');
  });

  test.for([
    ['left,right\nright\n', /m.csv:2: expected an old name and a new one/],
    ['left,right,up\n', /m.csv:1: there are more than two columns/],
    ['left,a\nleft,b\n', /m.csv:2: left is already to become a/],
    ['left,a\nrihgt,b\n', /m.csv:2: no declaration .* Did you mean right\?/],
    ['old,new\n', /holds no pair of names/],
    ['{"left": 1}', /m.csv, entry 1: expected/],
  ] as const)('a fault in %j has its place', ([map, pattern]) =>
    expectRefusal('rename --map m.csv', { ...main('left = 1\nright = 2'), 'm.csv': map }, pattern),
  );

  test.for(['map.csv', 'map.tsv', 'map.json', 'map.txt'])(
    '%s from --emit-map serves a downstream project',
    async (name) => {
      const library = makeTree({
        ...SIZES,
        'Data/Pair.agda': 'module Data.Pair where\n_,_ = 1\n',
        'm.csv': 'List.size;length\n_,_;_&_\n',
      });
      expect(proofshift(library, `rename --map m.csv --emit-map ${name}`).status).toBe(0);
      await expectCommand(
        `rename --map ${name} --external`,
        {
          [name]: fs.readFileSync(path.join(library, name), 'utf8'),
          ...main(
            `open import Data.List using (${SIZE})\nopen import Data.Pair\nimport Data.Tree as T\nx = ${SIZE} ⟪,⟫⟪&⟫ T.size\nf = λ size → size`,
          ),
        },
        /Main.agda:6:14: size stays: it comes from Data.Tree/,
      );
    },
  );

  test('--external in JavaScript takes the imports of one package', () =>
    expectCommand('rename pkg#size length --external', {
      'a.js': `import { ${SIZE} } from 'pkg';\nimport * as all from 'pkg/sub';\nuse({ ⟪⟫⟪size: ⟫${SIZE} }, all.${SIZE}, all.x.size);\n`,
      'b.js': 'size();\n',
      'c.cjs': `const { ${SIZE} } = require('pkg');\n${SIZE}();\n`,
    }));

  test('rename-prefix emits a map too', () => {
    const root = makeTree({ 'src/a.ts': 'export const is_a = (is_b) => is_b;\n' });
    proofshift(root, '-t rename-prefix --emit-map map.csv');
    expect(fs.readFileSync(path.join(root, 'map.csv'), 'utf8')).toBe(
      'old,new\nsrc/a.ts#is_a,isA\n',
    );
  });
});

describe('--deprecate', () => {
  test('in Agda, old code goes on working with a warning', async (context) => {
    const rule = '-'.repeat(72);
    const { root } = await expectCommand('rename List.size length --deprecate 2.1', {
      'List.agda': `module List where\n${NAT}\n${SIZE} = 1 -- one\n⟪⟫⟪${text`

        ${rule}
        -- DEPRECATED NAMES
        ${rule}
        -- These remain for older code, and may go in a later version.

        -- Version 2.1

        size = length
        {-# WARNING_ON_USAGE size
        "Warning: size was deprecated in v2.1.
        Please use length instead."
        #-}
      `}⟫`,
      'All.agda': `module All where\nopen import List public using (${SIZE}⟪⟫⟪; size⟫)\n`,
      'Hide.agda': `module Hide where\nopen import List hiding (${SIZE}⟪⟫⟪; size⟫)\nopen import List ⟪⟫⟪hiding (size) ⟫renaming (${SIZE} to n)\nsize = n\n`,
    });
    requireCommand(context, 'agda');
    fs.writeFileSync(
      path.join(root, 'Old.agda'),
      'module Old where\nimport Hide\nopen import All\nx = size\n',
    );
    expect(await checkAgda(root, 'Old.agda')).toContain('size was deprecated in v2.1');
  });

  test('an operator keeps its fixity, a constructor its patterns, and a record its module', async (context) => {
    const root = makeTree({
      'Lib.lagda.md': `\`\`\`agda\nmodule Lib where\n${NAT}\ninfixr 5 _∷_\ndata L : Set where\n  _∷_ : ∀ {m : Nat} (n : Nat) → L → L\nrecord R : Set where field n : Nat\n\`\`\`\nThe end.\n`,
      'Hide.agda': 'module Hide where\nopen import Lib hiding (R; module R)\n',
      'm.txt': '_∷_ -> _◂_\nR -> S\n',
    });
    expect(proofshift(root, 'rename --map m.txt --deprecate v3 --write').status).toBe(0);
    requireCommand(context, 'agda');
    fs.writeFileSync(
      path.join(root, 'Old.agda'),
      `module Old where\n${NAT}\nimport Hide\nopen import Lib\nf : R → L → Nat\nf r (a ∷ b ∷ _) = R.n r\n`,
    );
    expect(await checkAgda(root, 'Old.agda')).toContain('Please use S instead');
  });

  test('in TypeScript, each module that exports it keeps the old name', () => {
    const alias = (from: string) =>
      `⟪⟫⟪\nexport {\n  /** @deprecated Since 2.1. Use \`length\`. */\n  length as size,\n}${from};\n⟫`;
    return expectCommand('rename size length --deprecate 2.1', {
      'a.ts': `export const ${SIZE} = 1;\nexport type ${SIZE} = 1;\n${alias('')}`,
      'index.ts': `export { ${SIZE} } from './a';\n${alias(" from './a'")}`,
      'use.ts': `import { ${SIZE} } from './a';\n`,
    });
  });

  test.for([
    [
      'rename M.a b --deprecate 1',
      main('module M where\n  a = 1'),
      /Main.agda:4:3: --deprecate cannot leave an alias of a field, or of a name inside/,
    ],
    ['rename A B --deprecate 1', main('variable A : Set'), /a generalised variable/],
    [
      'rename A.c d --deprecate 1',
      main('data A : Set where c : A\ndata B : Set where c : B'),
      /overloads/,
    ],
    [
      'rename --map m.csv --deprecate 1',
      { ...main('a = 1\nb = 2'), 'm.csv': 'a,b\nb,a\n' },
      /also one of the new names/,
    ],
  ] as const)('%s is refused', ([args, files, pattern]) => expectRefusal(args, files, pattern));
});
