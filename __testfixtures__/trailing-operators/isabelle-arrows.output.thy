theory Main imports Complex_Main begin
fun f :: "nat \<Rightarrow>
  nat option ⇒
  nat" where
  "f n x = (case x of None \<Rightarrow>
    0 |
    Some y \<Rightarrow>
    y)"
end
