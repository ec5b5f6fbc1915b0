import z from 'z'; // one
                   // two
import mm from 'mm'; // three
                     // four
// code
f();
