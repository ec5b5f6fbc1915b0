a	= 1;
abc	= 2;
'😀'	;
  		x; //	note
