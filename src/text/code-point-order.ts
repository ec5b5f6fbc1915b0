/** Orders by code point. JavaScript's own `<` puts characters beyond the BMP before U+E000. */
export function compareCodePoints(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
