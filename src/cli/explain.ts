import type { Transform } from '../transform/transform.ts';
import { flagSummary, flagUsage } from './flags.ts';

export function explainText({ name, summary, description, options, example }: Transform): string {
  const indented = (code: string): string => code.trimEnd().replace(/^(?=.)/gm, '    ');
  const flags = Object.entries(options).map(
    ([key, option]) => `  ${flagUsage(key, option)}\n      ${flagSummary(option)}`,
  );
  const sections = [
    `${name}: ${summary}`,
    description,
    `Options:\n${flags.join('\n')}`,
    `Before (${example.path}):\n${indented(example.before)}`,
    `After:\n${indented(example.after)}`,
  ];
  return `${sections.join('\n\n')}\n`;
}
