// Header.
import z from 'z';
/* a */ import aa from 'aa' with { type: 'json' };
/**
 * Why this one.
 */
import {
  one, // the first
  two,
} from 'numbers'; /* and
  more */
