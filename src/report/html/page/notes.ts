// What concerns the scan as a whole: files that failed, addons and notices.
import type { PageData } from '../data.js';
import { element, hint, plural, section, type Child } from './dom.js';

function list(items: Child[][]): HTMLElement {
  const node = element('ul', { class: 'notes' });
  for (const item of items) node.append(element('li', {}, ...item));
  return node;
}

export function notes({ errors, addons, notices }: PageData): Child[] {
  const failures = errors.map(({ file, line, column, message }) => [
    element('code', {}, `${file}:${line}:${column}`),
    ` ${message}`,
  ]);
  const breaking = (addons ?? []).map(({ name, version, deprecations, unchecked }) => [
    element('strong', {}, `${name} ${version}`),
    ...deprecations.map(({ id, until, places }) =>
      hint(
        `It has ${plural(places.length, 'use')} of ${id}${until ? `, which is removed in ${until}` : ''}.`,
      ),
    ),
    unchecked.length > 0 &&
      hint(`${plural(unchecked.length, 'file')} could not be checked, such as ${unchecked[0]}.`),
  ]);
  return [
    failures.length > 0 && section('errors', 'Files that could not be checked', list(failures)),
    addons &&
      section(
        'addons',
        'Addons to update or replace',
        breaking.length > 0
          ? list(breaking)
          : hint('No installed addon uses anything that this tool knows to be deprecated.'),
      ),
    notices.length > 0 && section('notices', 'Notes', list(notices.map((notice) => [notice]))),
  ];
}
