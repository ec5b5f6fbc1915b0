import type { FileResult } from '../run/edit-task.ts';

export interface Tally {
  readonly files: Record<FileResult['status'], number>;
  findings: number;
  /** How many files were skipped for each reason. */
  readonly skips: Map<string, number>;
}

export function emptyTally(): Tally {
  return {
    files: { changed: 0, unchanged: 0, skipped: 0, failed: 0 },
    findings: 0,
    skips: new Map(),
  };
}

export function addToTally(tally: Tally, { status, findings, skipReason }: FileResult): void {
  tally.files[status]++;
  tally.findings += findings.length;
  if (status === 'skipped' && skipReason !== undefined) {
    tally.skips.set(skipReason, (tally.skips.get(skipReason) ?? 0) + 1);
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** One line that accounts for every file. */
export function summaryLine({ files, findings, skips }: Tally, wrote: boolean): string {
  const { changed, unchanged, skipped, failed } = files;
  const total = changed + unchanged + skipped + failed;
  if (total === 0) return 'No file selected.';
  const reasons = [...skips].map(([reason, count]) =>
    skips.size > 1 ? `${count}: ${reason}` : reason,
  );
  const why = reasons.length > 0 ? ` (${reasons.join('; ')})` : '';
  const counts = `${changed} changed, ${unchanged} unchanged, ${skipped} skipped${why}, ${failed} failed`;
  const found = findings > 0 ? `; ${counted(findings, 'finding')}` : '';
  const advice = changed > 0 && !wrote ? ' Nothing was written: add --write to apply.' : '';
  return `${counted(total, 'file')}: ${counts}${found}.${advice}`;
}
