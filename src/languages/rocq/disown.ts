import { SourceError } from '../../text/source-error.ts';
import { Class, endOfClass } from './characters.ts';
import { endOfComment } from './lexer.ts';

const VERILOG =
  /^(?:\/[/*]|`[A-Za-z_]|(?:(?:macro)?module|primitive|interface|package|program|config|localparam|parameter|function|task|wire|reg|assign|always|initial|typedef|integer|input|output|generate)\b)/;
const V =
  /^(?:#!|#(?:flag|include)\b|@?\[\w|\$if\b|(?:import|pub|fn|struct|const|enum|println)\b|module[ \t]+\w+[ \t]*(?:[\r\n]|$)(?!\s*[(#;]))/;

/**
 * Goes by the first code alone. A Rocq file opens with a capitalised command or with `#[`, so
 * nothing that these patterns match can be Rocq.
 */
export function disown(text: string): string | undefined {
  const opening = firstCode(text);
  if (V.test(opening)) return 'V, not Rocq';
  if (!VERILOG.test(opening)) return undefined;
  return opening.startsWith('/') && !/\bendmodule\b/.test(text)
    ? 'Verilog or V, not Rocq'
    : 'Verilog, not Rocq';
}

/** A Verilog attribute looks like a comment of Rocq, and is passed over as one. */
function firstCode(text: string): string {
  let at = endOfClass(text, 0, Class.Space);
  try {
    while (text.startsWith('(*', at)) at = endOfClass(text, endOfComment(text, at), Class.Space);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
  }
  return text.slice(at);
}
