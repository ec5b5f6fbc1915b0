import mm from 'mm'; // three
                     // four
import z from 'z'; // one
                   // two
// code
f();
