// The top of the page: the totals, the road by major, and the folders with the most left.
import { groupBy } from '../../../core/groups.js';
import type { Road } from '../../../core/report.js';
import type { PageData } from '../data.js';
import { button, element, figure, hint, plural, section } from './dom.js';
import { countOf, STATUS_NAMES, type Counts, type Filters, type Row } from './model.js';

type Show = (filters: Partial<Filters>) => void;

const LISTED_FOLDERS = 8;

export function header(
  { project, scanned, errors }: PageData,
  rows: Row[],
  show: Show,
): HTMLElement {
  const { automatic, manual } = countOf(rows);
  const total = automatic + manual;
  const files = new Set(rows.filter(({ status }) => status !== 'kept').map(({ file }) => file));
  const failed = new Set(errors.map(({ file }) => file)).size;
  const tile = (status: string, count: number, label: string): HTMLElement =>
    button(
      `total ${status}`,
      () => show({ status }),
      element('strong', {}, figure(count)),
      ' ',
      label,
    );
  return element(
    'header',
    {},
    element(
      'div',
      {},
      element('p', { class: 'eyebrow' }, 'undeprecate scan'),
      element('h1', {}, project),
      hint(
        total > 0
          ? `The scan read ${plural(scanned, 'file')}, and found ${plural(total, 'usage')} to change in ${plural(files.size, 'file')}. `
          : `The scan read ${plural(scanned, 'file')}, and found nothing to change. `,
        failed > 0 &&
          element('a', { href: '#errors' }, `${plural(failed, 'file')} could not be checked.`),
      ),
    ),
    total > 0 &&
      element(
        'div',
        { class: 'totals' },
        tile(
          'automatic',
          automatic,
          `${automatic === 1 ? 'is' : 'are'} automatic (${Math.floor((100 * automatic) / total)}%)`,
        ),
        tile('manual', manual, `${manual === 1 ? 'needs' : 'need'} a person`),
      ),
  );
}

/** The numbers stand beside each bar, so a screen reader can pass over it. */
function bar(counts: Partial<Counts>, longest: number): HTMLElement {
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([status, count]) => {
      const part = element('span', { class: status });
      part.style.width = `${(100 * count) / longest}%`;
      return part;
    });
  return element('span', { class: 'bar', 'aria-hidden': 'true' }, ...parts);
}

function numbers({ automatic, manual }: Counts): HTMLElement[] {
  const cell = (status: keyof Counts, count: number): HTMLElement =>
    element(
      'span',
      { class: `number ${count > 0 ? status : 'zero'}` },
      figure(count),
      element('span', { class: 'unseen' }, ` ${STATUS_NAMES[status]}`),
    );
  return [cell('automatic', automatic), cell('manual', manual)];
}

function chart(lines: HTMLElement[]): HTMLElement[] {
  const key = (status: keyof Counts): HTMLElement =>
    element('span', { class: `key ${status}` }, STATUS_NAMES[status]);
  return [
    element('p', { class: 'legend', 'aria-hidden': 'true' }, key('automatic'), key('manual')),
    element('ol', { class: 'chart' }, ...lines),
  ];
}

export function roadChart(
  { name, steps, command, unseen }: Road,
  rows: Row[],
  show: Show,
): HTMLElement {
  const longest = Math.max(1, ...steps.map(({ usages }) => usages));
  const lines = steps.map(({ major, usages, automatic, command }) => {
    const counts = { automatic, manual: usages - automatic };
    return element(
      'li',
      {},
      button(
        'line',
        () => show({ major: String(major) }),
        element('strong', {}, `${name} ${major}`),
        bar(counts, longest),
        ...numbers(counts),
      ),
      automatic > 0 && element('code', { class: 'command' }, command),
    );
  });
  const differs = steps.some(({ major, usages, automatic }) => {
    const listed = countOf(rows.filter((row) => row.major === major));
    return listed.automatic !== automatic || listed.manual !== usages - automatic;
  });
  return section(
    'road',
    `The road to ${name} ${steps.at(-1)?.major}`,
    hint('These usages block each major version. The command fixes the automatic ones.'),
    ...chart(lines),
    steps.filter(({ automatic }) => automatic > 0).length > 1 &&
      hint('To go all the way at once, run ', element('code', {}, command), '.'),
    hint(`These counts leave out ${new Intl.ListFormat('en').format(unseen)}.`),
    differs &&
      hint(
        `The later steps are counted as on a newer ${name}. The list below shows what can be done today, so its numbers differ.`,
      ),
  );
}

export function folderChart(rows: Row[], show: Show): HTMLElement | undefined {
  const open = rows.filter(({ status }) => status !== 'kept');
  const folders = [...groupBy(open, ({ folder }) => [folder])]
    .map(([folder, inside]) => ({ folder, ...countOf(inside) }))
    .sort((a, b) => b.manual - a.manual || b.automatic - a.automatic);
  const [first] = folders;
  if (!first) return undefined;
  // The automatic fixes would dwarf the work that has to be planned.
  const measure = first.manual > 0 ? 'manual' : 'automatic';
  const lines = folders.slice(0, LISTED_FOLDERS).map(({ folder, ...counts }) =>
    element(
      'li',
      {},
      button(
        'line',
        () => show({ folder }),
        element('span', { class: 'name' }, folder),
        bar({ [measure]: counts[measure] }, first[measure]),
        ...numbers(counts),
      ),
    ),
  );
  return section(
    'folders',
    'The folders with the most left',
    hint(
      measure === 'manual'
        ? 'The bars show what is left after the automatic fixes.'
        : 'Every usage has an automatic fix.',
    ),
    ...chart(lines),
    folders.length > lines.length &&
      hint(`The folder filter below has all ${figure(folders.length)} folders.`),
  );
}
