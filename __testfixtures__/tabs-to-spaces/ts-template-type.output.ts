type A =  `	${string}	`;
