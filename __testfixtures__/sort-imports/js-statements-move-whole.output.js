// Header.
/**
 * Why this one.
 */
import {
  one, // the first
  two,
} from 'numbers'; /* and
  more */
/* a */ import aa from 'aa' with { type: 'json' };
import z from 'z';
