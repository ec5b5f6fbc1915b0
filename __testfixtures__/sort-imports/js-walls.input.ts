import a from 'a';
import bb from 'bb';


import {} from './effect';

import c from 'c';
import dd from 'dd';
/* eslint-disable */
import e from 'e';
import ff from 'ff';

// A heading of its own.

import g from 'g';
import hh from 'hh';
import old = require('old');
import i from 'i';
import jj from 'jj';
setUp();
import k from 'k';
import ll from 'll';
