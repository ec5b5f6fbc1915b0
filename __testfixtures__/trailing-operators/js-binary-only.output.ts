const a = one ??
  two;
const b = (key) in
  // the table
  /*#__PURE__*/ table();
const c = ready ?
  yes :
  no, d =
  !
  e;
const f = (x) =>
  x **
  2;
let g: Map<
  string, A |
  B> =
  h
  ++i;
const j = `${k +
  l} +
  m`;
