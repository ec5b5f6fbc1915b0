(* (* nested *) "
  *)
val quote =
  #"\""
val gap = "a\
	\b\\"
val control = "\^\"
val c = 1
