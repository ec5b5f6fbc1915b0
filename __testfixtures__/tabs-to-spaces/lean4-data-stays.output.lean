def a : IO Unit := do
  let c := '	' -- a  b
  IO.println s!"a	{c  }" r"	"
