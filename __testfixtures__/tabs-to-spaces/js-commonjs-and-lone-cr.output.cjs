if (a)  return;
  b();
