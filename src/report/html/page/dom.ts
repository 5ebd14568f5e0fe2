import { printable } from '../../printable.js';

export type Child = Node | string | false | undefined;

/** The only way that text gets on the page: a string becomes a text node, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children)
    if (child) node.append(typeof child === 'string' ? printable(child) : child);
  return node;
}

export function button(
  className: string,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const node = element('button', { type: 'button', class: className }, ...children);
  node.addEventListener('click', onClick);
  return node;
}

export function section(id: string, title: string, ...children: Child[]): HTMLElement {
  const heading = element('h2', { id: `${id}-title`, tabindex: '-1' }, title);
  return element('section', { id, 'aria-labelledby': heading.id }, heading, ...children);
}

export const hint = (...children: Child[]): HTMLElement =>
  element('p', { class: 'hint' }, ...children);

/** Messages put code between backticks. */
export function prose(text: string): HTMLElement {
  const parts = text.split(/`([^`]+)`/);
  return element('p', {}, ...parts.map((part, at) => (at % 2 ? element('code', {}, part) : part)));
}

export const figure = (count: number): string => count.toLocaleString('en');

export const plural = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
