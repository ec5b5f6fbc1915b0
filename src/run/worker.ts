export { runBatch as default } from './tasks.ts';
