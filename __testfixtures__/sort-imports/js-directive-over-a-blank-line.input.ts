import z from 'z';
// @ts-expect-error untyped

import y from 'y';
import mm from 'mm';
