a = x// c
  / y;
