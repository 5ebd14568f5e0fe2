// The list of findings. Only one page of it is in the document, however many there are.
import type { PageData } from '../data.js';
import { button, element, figure, plural, section } from './dom.js';
import { filterBar } from './filters.js';
import { findingItem } from './finding.js';
import { filterRows, type Filters, type Row } from './model.js';

const PAGE_SIZE = 50;

export function findingList(
  rows: Row[],
  data: PageData,
): { node: HTMLElement; show: (filters: Partial<Filters>) => void } {
  let matches: Row[] = [];
  let start = 0;
  const filters = filterBar(rows, data.road, refilter);
  const count = element('p', { class: 'hint', role: 'status' });
  const list = element('ol', { class: 'findings' });
  const previous = button('plain', () => turnTo(start - PAGE_SIZE), 'Previous');
  const next = button('plain', () => turnTo(start + PAGE_SIZE), 'Next');
  const position = element('span', { class: 'hint' });
  const pager = element('nav', { 'aria-label': 'Pages of findings' }, previous, position, next);
  const node = section('findings', 'Findings', filters.node, count, list, pager);

  function render(): void {
    const shown = matches.slice(start, start + PAGE_SIZE);
    const pages = Math.ceil(matches.length / PAGE_SIZE);
    list.replaceChildren(...shown.map((row, index) => findingItem(row, data, index === 0)));
    const range =
      pages > 1 ? ` This page shows ${figure(start + 1)} to ${figure(start + shown.length)}.` : '';
    count.textContent = `The filters match ${plural(matches.length, 'finding')}.${range}`;
    position.textContent = `Page ${figure(start / PAGE_SIZE + 1)} of ${figure(pages)}`;
    pager.hidden = pages <= 1;
    previous.disabled = start === 0;
    next.disabled = start + PAGE_SIZE >= matches.length;
  }
  function refilter(): void {
    matches = filterRows(rows, filters.read());
    start = 0;
    render();
  }
  /** The keyboard goes on from where the eye does. */
  function goToTop(): void {
    node.querySelector('h2')?.focus({ preventScroll: true });
    node.scrollIntoView();
  }
  function turnTo(index: number): void {
    start = index;
    render();
    goToTop();
  }

  refilter();
  return {
    node,
    show(chosen) {
      filters.set(chosen);
      goToTop();
    },
  };
}
