type F = (a: A) =>
  B;
const f = (a) =>
  a;
