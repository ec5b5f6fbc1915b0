x = a
	/ /re/.x

	+ +b  // why
	- --c;