/** A fault in one file, at an offset of its text. It fails that file and no other. */
export class SourceError extends Error {
  readonly offset: number;

  constructor(message: string, offset = 0) {
    super(message);
    this.offset = offset;
  }
}
