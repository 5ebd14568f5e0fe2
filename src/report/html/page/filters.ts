// The controls above the list of findings.
import type { Road } from '../../../core/report.js';
import { button, element, type Child } from './dom.js';
import { NO_MAJOR, STATUS_NAMES, type Filters, type Row } from './model.js';

export interface FilterBar {
  node: HTMLElement;
  read: () => Filters;
  /** Clears the filters that are not given. */
  set: (filters: Partial<Filters>) => void;
}

const option = (value: string, label: string): HTMLElement => element('option', { value }, label);

export function filterBar(rows: Row[], road: Road | undefined, onChange: () => void): FilterBar {
  const valuesOf = (key: 'transform' | 'deprecation' | 'folder'): string[] =>
    [...new Set(rows.map((row) => row[key]))].sort();
  const select = (any: string, ...options: Child[]): HTMLSelectElement =>
    element('select', {}, option('', any), ...options);
  const kinds = (label: string, key: 'transform' | 'deprecation'): HTMLElement =>
    element('optgroup', { label }, ...valuesOf(key).map((name) => option(`${key}:${name}`, name)));
  const controls = {
    text: element('input', { type: 'search', placeholder: 'File, code or message' }),
    status: select(
      'All to change',
      ...Object.entries(STATUS_NAMES).map(([value, label]) => option(value, label)),
    ),
    major: select(
      'Any',
      ...(road?.steps ?? []).map(({ major }) => option(String(major), `${road?.name} ${major}`)),
      option(NO_MAJOR, 'No major'),
    ),
    kind: select('Any', kinds('Deprecations', 'deprecation'), kinds('Transforms', 'transform')),
    folder: select('Any', ...valuesOf('folder').map((name) => option(name, name))),
  };
  const field = (key: keyof Filters, label: string): HTMLElement => {
    controls[key].id = `filter-${key}`;
    return element(
      'div',
      { class: `field by-${key}` },
      element('label', { for: controls[key].id }, label),
      controls[key],
    );
  };
  const set = (filters: Partial<Filters>): void => {
    for (const [key, control] of Object.entries(controls))
      control.value = filters[key as keyof Filters] ?? '';
    onChange();
  };
  const node = element(
    'div',
    { class: 'filters', role: 'search' },
    field('text', 'Search'),
    field('status', 'Status'),
    road && field('major', 'Blocks'),
    field('kind', 'Deprecation or transform'),
    field('folder', 'Folder'),
    button('plain', () => set({}), 'Clear'),
  );
  node.addEventListener('input', onChange);
  const { text, status, major, kind, folder } = controls;
  return {
    node,
    set,
    read: () => ({
      text: text.value,
      status: status.value,
      major: major.value,
      kind: kind.value,
      folder: folder.value,
    }),
  };
}
