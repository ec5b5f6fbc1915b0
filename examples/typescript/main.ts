import { is_ready } from './status.js';
import { readFileSync } from 'node:fs';

const job = JSON.parse(readFileSync('job.json', 'utf8'));

export const api = { is_ready };

console.log(is_ready(job) ? 'ready' : 'waiting');
