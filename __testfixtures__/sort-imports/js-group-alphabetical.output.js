import ajv from 'ajv';
import react from 'react';
import zod from 'zod';

import b from './b';
