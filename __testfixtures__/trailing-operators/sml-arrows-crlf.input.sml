val f : int
  -> int = fn x =>
  x