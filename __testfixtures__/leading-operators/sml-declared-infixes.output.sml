infix 5 ++ plus
fun a ++ b = a @ b
fun a plus b = a + b
val xs = [1] (* one *)
  ++ [2]
val n = 1
  plus 2
  * 3
val ok = n > 0
  andalso true
val add = op +
val r = ref 1
val m = !
  r
val () = r :=
  2
val f : int ->
  int = fn x =>
  x
val records = []@{a = 1
  - 1}::[]
