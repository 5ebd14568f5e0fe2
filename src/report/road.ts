// The road in `scan`: what blocks each major, and the command that clears it.
import type { Report, Road } from '../core/report.js';
import type { Detail } from './detail.js';
import { share, shortId, table } from './tables.js';
import { wrap, type Colors } from './terminal.js';

interface Row {
  title: string;
  usages: number;
  automatic: number;
  command?: string;
}

function rowsOf({ name, steps, command }: Road, isItemized: boolean): Row[] {
  const total = (key: 'usages' | 'automatic'): number =>
    steps.reduce((sum, step) => sum + step[key], 0);
  const whole = {
    title: 'All the way',
    usages: total('usages'),
    automatic: total('automatic'),
    command: steps.filter(({ automatic }) => automatic > 0).length > 1 ? command : undefined,
  };
  return [
    ...steps.flatMap(({ major, usages, automatic, deprecations, command }) => [
      { title: `To ${name} ${major}`, usages, automatic, ...(automatic > 0 && { command }) },
      ...(isItemized ? deprecations : []).map(({ id, ...counts }) => ({
        title: `  ${shortId(id, 48)}`,
        ...counts,
      })),
    ]),
    ...(steps.length > 1 ? [whole] : []),
  ];
}

export function roadTable({ road }: Report, detail: Detail, { bold, dim }: Colors): string[] {
  if (!road) return [];
  const rows = rowsOf(road, detail.isItemized);
  const [head = '', ...body] = table([
    ['The road', 'Uses', 'Automatic', 'Share'],
    ...rows.map(({ title, usages, automatic }) =>
      usages > 0 ? [title, usages, automatic, share(automatic, usages)] : [title, 0, '-', '-'],
    ),
  ]);
  const unseen = wrap(
    `These counts leave out ${new Intl.ListFormat('en').format(road.unseen)}.`,
  ).map(dim);
  const beside = rows.map(({ command }, row) => [body[row], command].filter(Boolean).join('  '));
  const fitsBeside = !detail.isItemized && beside.every((line) => line.length <= 80);
  if (fitsBeside && rows.some(({ command }) => command))
    return [bold(`${head}  Command`), ...beside, ...unseen];
  return [
    bold(head),
    ...body.map((line) => (line.startsWith(' ') ? dim(line) : line)),
    '',
    // A command that clears several majors is named once, with the last of them.
    ...rows.flatMap(({ title, command }, row) =>
      command && !rows.slice(row + 1).some((later) => later.command === command)
        ? `${title}: ${command}`
        : [],
    ),
    ...unseen,
  ];
}
