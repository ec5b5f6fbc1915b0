import b from './b';
import zod from 'zod';
import ajv from 'ajv';
import react from 'react';
