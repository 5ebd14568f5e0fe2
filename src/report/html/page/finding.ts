// One finding in the list. Its body is built when it is first opened.
import type { PageData } from '../data.js';
import { diffRows, excerpt, gap, preview } from './code.js';
import { element, hint, plural, prose, type Child } from './dom.js';
import { STATUS_NAMES, type Row } from './model.js';

const SHOWN_CHANGES = 8;

export function findingItem(row: Row, data: PageData, isOpen: boolean): HTMLElement {
  const { status, source, line, column, major, deprecation } = row;
  const summary = element(
    'summary',
    {},
    element('span', { class: `key ${status}` }, STATUS_NAMES[status]),
    element('span', { class: 'place' }, `${source.path}:${line}:${column}`),
    element('span', { class: 'major' }, major !== undefined && `${data.road?.name} ${major}`),
    preview(row),
    element('span', { class: 'id' }, deprecation),
  );
  const details = element('details', {}, summary);
  const fill = (): void => {
    if (details.open && details.childElementCount === 1) details.append(body(row, data));
  };
  details.addEventListener('toggle', fill);
  details.open = isOpen;
  fill();
  return element('li', {}, details);
}

function body(row: Row, data: PageData): HTMLElement {
  const code = excerpt(row);
  const parts: [string, Child[]][] = [
    ['Finding', [prose(row.message), origin(row, data)]],
    ['Remedy', remedy(row, data)],
    ['Code', [code.length > 0 && element('div', { class: 'listing' }, ...code)]],
    ['Change', row.status === 'automatic' ? change(row, data) : []],
  ];
  return element(
    'dl',
    {},
    ...parts
      .filter(([, content]) => content.some(Boolean))
      .flatMap(([title, content]) => [element('dt', {}, title), element('dd', {}, ...content)]),
  );
}

function origin({ transform, reason, deprecation }: Row, data: PageData): HTMLElement {
  const { until, url, handler } = data.deprecations.find(({ id }) => id === deprecation) ?? {};
  return hint(
    `It is reported by ${transform}${reason ? `, with the reason ${reason}` : ''}. `,
    until && `It is removed in ${until}. `,
    handler && `Your deprecation workflow is set to ${handler}. `,
    url?.startsWith('https://') &&
      element(
        'a',
        { href: url, target: '_blank', rel: 'noreferrer' },
        'Read the deprecation guide.',
      ),
  );
}

function remedy({ status, advice, accept, major, isLater }: Row, { road }: PageData): Child[] {
  if (status === 'automatic') {
    const step = road?.steps.find((each) => !isLater || each.major === major);
    const command = step?.command ?? 'undeprecate migrate';
    return [element('p', {}, 'Run ', element('code', {}, command), ' to fix it.')];
  }
  return [
    advice && prose(advice),
    accept !== undefined &&
      element(
        'p',
        {},
        'Once you have checked the suggestion, apply it by giving ',
        element('code', {}, accept),
        ' to --accept.',
      ),
  ];
}

function change({ changes = [], movedTo, line }: Row, data: PageData): Child[] {
  const all = changes.flatMap((index) => data.changes[index] ?? []);
  const own = all.findLastIndex((each) => each.line <= line);
  const start = Math.max(0, own - SHOWN_CHANGES / 2);
  const shown = all.slice(start, start + SHOWN_CHANGES);
  const hidden = all.length - shown.length;
  return [
    movedTo && element('p', {}, 'The file moves to ', element('code', {}, movedTo), '.'),
    shown.length > 0 &&
      element(
        'div',
        { class: 'listing diff' },
        ...shown.map((each) => element('div', { class: 'hunk' }, ...diffRows(each, line))),
        hidden > 0 && gap(`The fix makes ${plural(hidden, 'more change')} in this file.`),
      ),
    !movedTo &&
      shown.length === 0 &&
      hint(
        'The fix edits no line of this file. Add --dry-run to the command to see the files that it creates, changes or deletes.',
      ),
  ];
}
