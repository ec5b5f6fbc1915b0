import { Kind } from '../../../syntax/tokens.ts';
import { findOutsideBrackets, type Command } from '../commands.ts';
import { SYNTAX_COMMANDS, wordSet } from '../words.ts';
import { extentsOf, isBinderWord } from './extents.ts';
import { isAtomic, readBinders, readGroup, readPattern, typeAfter } from './patterns.ts';
import type { Bound, Range } from './patterns.ts';
import type { Recorder } from './recorder.ts';

/** Takes variables, with a way to work out their reach should one of them matter. */
export type Bind = (bound: readonly Bound[], reach: () => Range) => void;

const DEFINERS = wordSet('let have haveI letI let_fun suffices obtain set replace');

const INTRODUCERS =
  wordSet(`intro intros introI introsI introv rintro rintros ext ext1 funext by_contra
  by_contra! by_contra' by_contradiction choose choose! rename_i`);

/** Tactics that take `h :` before their term, or new names after `with`. */
const DESTRUCTORS = wordSet(`cases cases' casesI rcases induction induction' fun_induction fun_cases
  by_cases by_cases! generalize injection injections split_ifs set lift wlog filter_upwards congr congr'
  ext`);

/** Finds the variables that the terms and tactics of a command bind. */
export function findBinders(recorder: Recorder, command: Command, bind: Bind): void {
  const { code, file, roles } = recorder;
  const extents = extentsOf(file, command);
  const isOld = file.version === 3;
  const isInductive = /^(?:co)?inductive$/.test(code.word(command.keyword));
  const find = (from: number, to: number, words: RegExp): number =>
    findOutsideBrackets(code, from, to, (word) => words.test(word));
  const afterStatement = (at: number) => (): Range => ({
    from: extents.statement(at),
    to: extents.sequence(at),
  });
  /** By the column of their bars, whether alternatives are those of a tactic. */
  const tacticColumns = new Map<number, boolean>();
  let subject = '';

  function isTactic(at: number): boolean {
    if (!code.isName(at)) return false;
    const follows = /^(?:by|begin|[,;{·.|]|<;>|=>|try|repeat|all_goals)$/.test(code.word(at - 1));
    if (isOld) return follows && !/^[[⟨]$/.test(code.word(code.parent(at)));
    return (
      file.layout?.owners[at]?.isSequence === true &&
      (follows || code.startsLine(at) || code.word(at - 1) === '(')
    );
  }

  function quantifier(at: number): void {
    const separator = find(at + 1, command.end, /^(?:,|=>|↦|[|)\]}⟩])$/);
    const { bound } = readBinders(code, at + 1, separator);
    const isTactical = code.word(at) === 'assume' && code.word(code.parent(at)) !== '(';
    bind(bound, () => ({
      from: separator,
      to: isTactical ? extents.sequence(at) : extents.term(at),
    }));
  }

  function definition(at: number): void {
    const isRecursive = code.word(at + 1) === 'rec';
    const first = isRecursive || code.word(at + 1) === 'mut' ? at + 2 : at + 1;
    const sign = find(first, command.end, /^(?::|:=|←|<-|,|by|from|[)\]}⟩])$/);
    if (!/^(?::|:=|←|<-)$/.test(code.word(sign))) return;
    const { bound, end } = readBinders(code, first + 1, sign);
    const isPattern =
      !isAtomic(code, first) || end < sign || /^(?:some|obtain)$/.test(code.word(first));
    if (isPattern || code.word(at) === 'obtain') {
      bind(readPattern(code, first, sign, code.word(at) !== 'obtain'), () =>
        code.word(at - 1) === 'if'
          ? {
              from: find(sign, command.end, /^then$/),
              to: find(sign, extents.statement(at - 1), /^else$/),
            }
          : afterStatement(at)(),
      );
      return;
    }
    const typeEnd = isOld ? find(sign, command.end, /^(?::=|,|[)\]}⟩])$/) : command.end;
    const type = bound.length === 0 ? typeAfter(code, sign, typeEnd) : undefined;
    bind([{ at: first, type }], () => ({
      ...afterStatement(at)(),
      ...(isRecursive && { from: sign }),
    }));
    bind(bound, () => ({ from: sign, to: extents.statement(at) }));
  }

  function alternative(bar: number): void {
    const arrow = findOutsideBrackets(code, bar + 1, command.end, (word, at) => {
      const kind = code.kind(at);
      const breaks = code.startsLine(at) && !/[|,]/.test(word + code.word(at - 1)) && !isOld;
      return (
        /^(?:=>|↦|:=|λ)$/.test(word) ||
        kind === Kind.Keyword ||
        kind === Kind.Close ||
        (breaks && code.column(at) <= code.column(bar))
      );
    });
    if (!(isOld ? /^:=$/ : /^(?:=>|↦)$/).test(code.word(arrow))) return;
    const reach = (): Range => ({ from: arrow, to: extents.alternative(bar, arrow) });
    const isOfTactic = code.startsLine(bar) ? tacticColumns.get(code.column(bar)) : undefined;
    if (isOld || !(isOfTactic ?? (!code.startsLine(bar) && DESTRUCTORS.has(subject)))) {
      bind(readPattern(code, bar + 1, arrow, true), reach);
      return;
    }
    for (let at = bar; at < arrow; at++) {
      if (code.isBar(at)) roles.set(code.word(at + 1) === '@' ? at + 2 : at + 1, 'tag');
    }
    bind(readPattern(code, bar + 1, arrow), reach);
  }

  function afterWith(at: number): void {
    if (code.word(at + 1) === '|') tacticColumns.set(code.column(at + 1), DESTRUCTORS.has(subject));
    else if (isOld && code.word(code.parent(at)) === 'match') alternative(at);
    else if (DESTRUCTORS.has(subject) && !isInstanceSource(at)) introduce(at);
  }

  function isInstanceSource(at: number): boolean {
    const isLabel = code.word(at + 2) === ':=' || code.word(at + 1) === '}';
    return isLabel && code.word(code.parent(at)) === '{';
  }

  function introduce(at: number): void {
    const end = find(at + 1, extents.statement(at), /^(?::|:=|using|at|with|=>)$/);
    bind(readPattern(code, at + 1, end), () => ({ from: end, to: extents.sequence(at) }));
  }

  function namedCase(at: number): void {
    const end = find(at + 1, extents.statement(at), /^(?:=>|\{)$/);
    if (code.word(at) !== 'next') roles.set(at + 1, 'tag');
    const colon = isOld ? find(at + 1, end, /^:$/) : end;
    const bound = readPattern(code, colon < end ? colon + 1 : at + 1, end);
    bind(bound, () => ({ from: end, to: isOld ? code.skip(end) : extents.statement(at) }));
  }

  function bracket(at: number): void {
    const closer = code.partner(at);
    const sign = findOutsideBrackets(code, at + 1, closer, (_, each) => !code.isName(each));
    const bar = code.word(at) === '{' ? find(sign, closer, /^(?:\||\/\/)$/) : closer;
    if (bar === closer && code.word(sign) === ':' && /^(?:→|->|×'?)$/.test(code.word(closer + 1))) {
      bind(readGroup(code, at), () => ({ from: closer, to: extents.term(closer) }));
    } else if (
      code.word(at) === '{' &&
      sign === at + 2 &&
      /^(?:[:|∈]|\/\/)$/.test(code.word(sign))
    ) {
      const bound = [{ at: at + 1, type: typeAfter(code, sign, bar) }];
      if (bar < closer && isAtomic(code, at + 1)) bind(bound, () => ({ from: bar, to: closer }));
    }
  }

  function loop(at: number): void {
    const sign = find(at + 1, command.end, /^(?:in|do|=>|\|)$/);
    const first = code.word(at + 2) === ':' && code.word(at) === 'for' ? at + 3 : at + 1;
    const body = find(sign, command.end, /^(?:do|=>)$/);
    const reach = (): Range => ({ from: body, to: extents.statement(at) });
    bind(readPattern(code, first, sign, true), reach);
  }

  /** `x ← action,` in a `do` of Lean 3, and the later definitions of its `let`. */
  function oldStatement(sign: number): void {
    const last = code.kind(sign - 1) === Kind.Close ? code.partner(sign - 1) : sign - 1;
    const first = code.word(last - 1) === 'some' ? last - 1 : last;
    const around = code.word(code.parent(sign));
    if (!/^(?:do|[,{;])$/.test(code.word(first - 1)) || around === '[') return;
    if (code.word(sign) === ':=' && (around === '{' || code.word(first - 1) !== ',')) return;
    bind(readPattern(code, first, sign, true), afterStatement(sign));
  }

  const isSyntax = SYNTAX_COMMANDS.has(code.word(command.keyword));
  for (let at = command.keyword + 1; at < command.end; at++) {
    const word = code.word(at);
    const isKeyword = code.kind(at) === Kind.Keyword;
    const tactic = isTactic(at) ? word : '';
    if (word === 'match' || word === 'fun' || tactic !== '') subject = word;
    const takesName = (isKeyword && /^(?:if|match|for)$/.test(word)) || DESTRUCTORS.has(tactic);
    if (takesName && code.word(at + 2) === ':' && isAtomic(code, at + 1) && word !== 'set') {
      bind([{ at: at + 1 }], () =>
        isKeyword
          ? { from: find(at, command.end, /^(?:then|with|do)$/), to: extents.statement(at) }
          : afterStatement(at)(),
      );
    }
    if (isBinderWord(word)) {
      if (code.isBar(at + 1)) tacticColumns.set(code.column(at + 1), false);
      quantifier(at);
    } else if (DEFINERS.has(word) && (isKeyword || /I$|_/.test(word) || isDefiningTactic(at)))
      definition(at);
    else if (INTRODUCERS.has(tactic)) introduce(at);
    else if (/^(?:case'?|next)$/.test(tactic)) namedCase(at);
    else if (isKeyword && word === 'with') afterWith(at);
    else if (isKeyword && (word === 'for' || word === 'catch')) loop(at);
    else if (word === '|' && !isInductive && (code.isBar(at) || code.startsLine(at)))
      alternative(at);
    else if (code.kind(at) === Kind.Open && code.partner(at) > at) bracket(at);
    else if (isOld && /^(?:←|<-|:=)$/.test(word)) oldStatement(at);
    else if (
      isSyntax &&
      word === ':' &&
      code.isGlued(at) &&
      code.isGlued(at + 1) &&
      isAtomic(code, at - 1)
    )
      bind([{ at: at - 1 }], () => ({ from: at, to: command.end }));
  }

  /** `set` and `replace` are also functions, so the sign must come right after the name. */
  function isDefiningTactic(at: number): boolean {
    return isTactic(at) && (code.word(at) === 'obtain' || /^:=?$/.test(code.word(at + 2)));
  }
}
