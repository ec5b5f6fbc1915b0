a = x / // c
  y;
