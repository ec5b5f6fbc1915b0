import b from './b';
import ajv from 'ajv';
import react from 'react';
import zod from 'zod';
