type A =	`	${string}	`;
