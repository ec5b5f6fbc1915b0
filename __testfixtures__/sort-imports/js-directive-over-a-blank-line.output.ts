import mm from 'mm';
// @ts-expect-error untyped

import y from 'y';
import z from 'z';
