// why
import bb from 'bb'; // end

import a from './a';