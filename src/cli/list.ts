import { transforms } from '../index.js';
import { printableJson } from '../report/terminal.js';

export function formatList(asJson: boolean): string {
  if (asJson) return printableJson(transforms);
  const width = Math.max(...transforms.map(({ name }) => name.length));
  return transforms.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}\n`).join('');
}
