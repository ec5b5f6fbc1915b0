theory Main imports Complex_Main begin
definition is_big :: "nat \<Rightarrow> bool" ("isBig'_of _") where "is_big n = (n > 9)"
text \<open>isBig is @{const is_big}, by @{thm [display] is_big_def}.\<close>
lemma is_big_ten: "is_big 10 \<and> s = ''isBig''" (* isBig *)
  unfolding is_big_def oops
end
