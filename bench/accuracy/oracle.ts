/** A place where the compiler saw a name, and the declaration that it took the name for. */
export interface Link {
  file: string;
  /** The offset of the name's last component. */
  start: number;
  name: string;
  target: string;
}

export interface Oracle {
  /** The files that the compiler has records of. */
  files: string[];
  declarations: Link[];
  links: Link[];
}
