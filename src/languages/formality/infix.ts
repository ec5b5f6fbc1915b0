const INFIX = new Set('+ - * / \\ % ** ^ && || << >>> < > <= >= === == != -> ::'.split(' '));

/** Whether a word stands between two terms. Those between dots, as `.+.`, are the older spelling. */
export function isInfix(word: string): boolean {
  return INFIX.has(word) || (word.length > 2 && word.startsWith('.') && word.endsWith('.'));
}
