import type { Message } from '../run/draft.ts';
import type { FileResult } from '../run/edit-task.ts';

/** A file's findings and its failure, each as `path:line:column: message [rule]`. */
export function messageLines(name: string, { findings, failure }: FileResult): string {
  const line = ({ line: row, column, text, rule }: Message, label: string): string =>
    `${name}:${row}:${column}: ${label}${text}${rule === undefined ? '' : ` [${rule}]`}\n`;
  const inOrder = findings.toSorted((a, b) => a.line - b.line || a.column - b.column);
  return (
    inOrder.map((finding) => line(finding, '')).join('') + (failure ? line(failure, 'error: ') : '')
  );
}
