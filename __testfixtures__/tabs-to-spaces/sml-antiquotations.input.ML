val t =
	@{term "''}	(*''"}
val u =
	\<^term>\<open>(*) ''"	''\<close> \<comment> \<open>a " mark\<close>
