const v = <a title="	">
	text	{ f('	', /[	/]/, `	${  `	` }	`)}
	<b  id />
</a>;
  x = a / b / c;
