import { wordsOf } from '../symbols.ts';

export const BASIS_VALUES = wordsOf(`abs app before ceil chr concat div exnMessage exnName
  explode floor foldl foldr getOpt hd ignore implode isSome length map mod not null o ord print
  real rev round size str substring tl trunc use valOf vector`);

export const BASIS_CONSTRUCTORS = wordsOf(`Bind Chr Div Domain EQUAL Empty Fail GREATER LESS
  Match NONE Option Overflow SOME Size Span Subscript false nil ref true`);

/** The values of the Basis structures that are often opened, and so may hide other names. */
export const BASIS_STRUCTURES: Readonly<Record<string, string>> = {
  Array: `all app appi array collate copy copyVec exists find findi foldl foldli foldr foldri
    fromList length maxLen modify modifyi sub tabulate update vector`,
  Bool: `false fromString not scan toString true`,
  Char: `chr compare contains fromCString fromString isAlpha isAlphaNum isAscii isCntrl isDigit
    isGraph isHexDigit isLower isPrint isPunct isSpace isUpper maxChar maxOrd minChar notContains
    ord pred scan succ toCString toLower toString toUpper`,
  Int: `abs compare div fmt fromInt fromLarge fromString max maxInt min minInt mod precision quot
    rem sameSign scan sign toInt toLarge toString`,
  List: `Empty all app collate concat drop exists filter find foldl foldr getItem hd last length
    map mapPartial nil nth null partition rev revAppend tabulate take tl`,
  ListPair: `UnequalLengths all allEq app appEq exists foldl foldlEq foldr foldrEq map mapEq
    unzip zip zipEq`,
  Math: `acos asin atan atan2 cos cosh e exp ln log10 pi pow sin sinh sqrt tan tanh`,
  Option: `NONE Option SOME app compose composePartial filter getOpt isSome join map mapPartial
    valOf`,
  Real: `abs ceil checkFloat class compare compareReal copySign floor fmt fromDecimal fromInt
    fromLarge fromLargeInt fromManExp fromString isFinite isNan isNormal max maxFinite min
    minNormalPos minPos negInf nextAfter posInf precision radix realCeil realFloor realMod
    realRound realTrunc rem round sameSign scan sign signBit split toDecimal toInt toLarge
    toLargeInt toManExp toString trunc unordered`,
  String: `collate compare concat concatWith explode extract fields fromCString fromString
    implode isPrefix isSubstring isSuffix map maxSize scan size str sub substring toCString
    toString tokens translate`,
  StringCvt: `BIN DEC EXACT FIX GEN HEX OCT SCI dropl padLeft padRight scanString skipWS splitl
    takel`,
  Substring: `app base collate compare concat concatWith dropl dropr explode extract fields first
    foldl foldr full getc isEmpty isPrefix isSubstring isSuffix position size slice span splitAt
    splitl splitr string sub substring takel taker tokens translate triml trimr`,
  TextIO: `canInput closeIn closeOut endOfStream flushOut getInstream getOutstream getPosOut
    input input1 inputAll inputLine inputN lookahead mkInstream mkOutstream openAppend openIn
    openOut openString output output1 outputSubstr print scanStream setInstream setOutstream
    setPosOut stdErr stdIn stdOut`,
  Vector: `all app appi collate concat exists find findi foldl foldli foldr foldri fromList
    length map mapi maxLen sub tabulate update`,
  Word: `andb compare div fmt fromInt fromLarge fromLargeInt fromLargeWord fromString max min mod
    notb orb scan toInt toIntX toLarge toLargeInt toLargeIntX toLargeWord toLargeWordX toLargeX
    toString wordSize xorb`,
};
