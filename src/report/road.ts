// The road in `scan`: what blocks each major, and the command that clears it.
import type { Report } from '../core/report.js';
import { share, shortId, table } from './tables.js';
import { wrap, type Colors } from './terminal.js';

export function roadTable({ road }: Report, { bold, dim }: Colors): string[] {
  if (!road) return [];
  const { name, steps, command, unseen } = road;
  const cells = (title: string, usages: number, automatic: number): (string | number)[] =>
    usages > 0 ? [title, usages, automatic, share(automatic, usages)] : [title, 0, '-', '-'];
  const total = (key: 'usages' | 'automatic'): number =>
    steps.reduce((sum, step) => sum + step[key], 0);
  const lines = table([
    ['The road', 'Uses', 'Automatic', 'Share'],
    ...steps.flatMap(({ major, usages, automatic, deprecations }) => [
      cells(`To ${name} ${major}`, usages, automatic),
      ...deprecations.map(({ id, ...counts }) =>
        cells(`  ${shortId(id, 48)}`, counts.usages, counts.automatic),
      ),
    ]),
    ...(steps.length > 1 ? [cells('All the way', total('usages'), total('automatic'))] : []),
  ]);
  const commands = steps
    .filter(({ automatic }) => automatic > 0)
    .map((step) => `To ${name} ${step.major}: ${step.command}`);
  return [
    ...lines.map((line, row) => (row === 0 ? bold(line) : line.startsWith(' ') ? dim(line) : line)),
    '',
    ...commands,
    ...(commands.length > 1 ? [`All the way: ${command}`] : []),
    ...wrap(`Not counted: ${unseen.join('; ')}.`).map(dim),
  ];
}
