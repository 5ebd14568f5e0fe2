// The tables of `migrate` and `scan`, within 80 columns.
import { countByStatus, type AddonReport, type Report } from '../core/report.js';
import type { Description } from '../core/transform.js';
import { theRest, type Detail } from './detail.js';
import { plural, printable, wrap, type Colors } from './terminal.js';

/** The first column is text, and the rest are aligned right. */
export function table(rows: (string | number)[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(String(cell))));
  const width = (column: number): number =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0));
  return cells.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join('  ')
      .trimEnd(),
  );
}

/** Rounded down, so that 100% means all. */
export const share = (part: number, whole: number): string =>
  `${Math.floor((100 * part) / whole)}%`;

export const shortId = (id: string, width: number): string =>
  id.length > width ? `${id.slice(0, width - 1)}…` : id;

export function transformTable(
  { findings }: Report,
  transforms: readonly Description[],
  wrote: boolean,
  { bold }: Colors,
): string[] {
  const rows = transforms.flatMap(({ name }) => {
    const { fixed, manual } = countByStatus(findings.filter(({ transform }) => transform === name));
    return fixed + manual > 0 ? [[name, fixed, manual]] : [];
  });
  const [head = '', ...body] = table([
    ['Transform', wrote ? 'Fixed' : 'Would fix', 'Needs a person'],
    ...rows,
  ]);
  return rows.length > 0 ? [bold(head), ...body] : [];
}

const shortVersion = (version?: string): string => version?.replace(/\.0$/, '') ?? '-';

/** The most used come first. */
export function deprecationTable(
  { deprecations }: Report,
  detail: Detail,
  { bold, dim }: Colors,
): string[] {
  const all = deprecations
    .filter(({ fixed, manual }) => fixed + manual > 0)
    .sort((a, b) => b.fixed + b.manual - a.fixed - a.manual);
  const open = all.slice(0, detail.rows);
  const [head = '', ...body] = table([
    ['Deprecation', 'Until', 'Uses', 'Automatic'],
    ...open.map(({ id, until, fixed, manual }) => [
      // A longer id stands in full in the link to its guide.
      shortId(id, 52),
      shortVersion(until),
      fixed + manual,
      share(fixed, fixed + manual),
    ]),
  ]);
  const lines = open.flatMap(({ url, handler }, index) => [
    body[index] ?? '',
    ...(handler && detail.isItemized ? [dim(`  workflow: ${printable(handler)}`)] : []),
    ...(url && detail.isItemized ? [dim(`  ${url}`)] : []),
  ]);
  return open.length > 0
    ? [bold(head), ...lines, ...theRest(all.length, open.length, 'deprecation')]
    : [];
}

/** One line for each addon, with those that break first at the top. */
function addonTable(addons: AddonReport[]): string[] {
  const rows = addons.map(({ name, version, deprecations, unchecked }) => ({
    name: shortId(`${name} ${version}`, 46),
    until: deprecations.flatMap(({ until }) => until ?? []).sort(compareVersions)[0],
    uses: deprecations.reduce((sum, { places }) => sum + places.length, 0),
    unchecked: unchecked.length,
  }));
  rows.sort((a, b) => compareVersions(a.until ?? 'unknown', b.until ?? 'unknown'));
  return table([
    ['Addon', 'Breaks in', 'Uses', 'Unread files'],
    ...rows.map(({ name, until, uses, unchecked }) => [name, shortVersion(until), uses, unchecked]),
  ]);
}

const compareVersions = (a: string, b: string): number =>
  a.localeCompare(b, 'en', { numeric: true });

export function addonList(
  { addons }: Report,
  verbose: boolean,
  { bold, yellow }: Colors,
): string[] {
  if (!addons) return [];
  if (addons.length === 0)
    return ['No installed addon uses anything that this tool knows to be deprecated.'];
  const heading = bold('These installed addons will break on the upgrade. Update or replace them.');
  if (!verbose)
    return [heading, ...addonTable(addons), 'Add --verbose to see what each addon uses.'];
  return [
    heading,
    ...addons.flatMap(({ name, version, deprecations, unchecked }) => [
      yellow(printable(`  ${name} ${version}`)),
      ...deprecations.flatMap(({ id, until, places }) => [
        ...wrap(`${id}: ${plural(places.length, 'use')}, until ${until}`, '    '),
        ...places.map((place) => `      ${printable(place)}`),
      ]),
      ...(unchecked.length > 0
        ? wrap(
            `${plural(unchecked.length, 'file')} could not be checked, such as ${unchecked[0]}`,
            '    ',
          )
        : []),
    ]),
  ];
}
