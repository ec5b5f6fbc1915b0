/** A fault in what was asked. It stops the run before any file is touched. */
export class UsageError extends Error {}
