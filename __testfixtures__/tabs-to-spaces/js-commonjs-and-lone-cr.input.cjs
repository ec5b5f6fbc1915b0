if (a)	return;
	b();
