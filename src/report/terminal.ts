import type picocolors from 'picocolors';
import { lazyPackage } from '../core/lazy.js';
import { printable } from './printable.js';

export { printable };

export type Colors = ReturnType<typeof picocolors.createColors>;

const colorLibrary = lazyPackage<typeof picocolors>('picocolors');

export function isDecorated(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  return colorLibrary().createColors(isDecorated(stream));
}

/** JSON escapes some control characters itself; its own line ends stay. */
export function printableJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).split('\n').map(printable).join('\n')}\n`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Breaks prose at spaces to fit 80 columns. */
export function wrap(text: string, indent = ''): string[] {
  const width = 79 - indent.length;
  const lines = printable(text).match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.map((line) => indent + line.trimEnd());
}

export function printDiff(diff: Buffer): void {
  if (!process.stdout.isTTY) return void process.stdout.write(diff);
  const { bold, cyan, dim, green, red } = colorsFor(process.stdout);
  const paint = (line: string): string => {
    if (/^(---|\+\+\+) "?([ab]\/|\/dev\/null)|^[a-z]/.test(line)) return bold(line);
    if (line.startsWith('@@')) return cyan(line);
    if (line.startsWith('\\')) return dim(line);
    if (line.startsWith('+')) return green(line);
    return line.startsWith('-') ? red(line) : line;
  };
  process.stdout.write(diff.toString().split(/\r?\n/).map(printable).map(paint).join('\n'));
}
