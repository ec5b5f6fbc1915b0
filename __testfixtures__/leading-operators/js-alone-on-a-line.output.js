x = a
  +
  b;
