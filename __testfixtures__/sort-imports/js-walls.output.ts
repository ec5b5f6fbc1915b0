import bb from 'bb';
import a from 'a';


import {} from './effect';

import dd from 'dd';
import c from 'c';
/* eslint-disable */
import ff from 'ff';
import e from 'e';

// A heading of its own.

import hh from 'hh';
import g from 'g';
import old = require('old');
import jj from 'jj';
import i from 'i';
setUp();
import k from 'k';
import ll from 'll';
