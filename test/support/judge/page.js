// The page as text, without what differs between boots and means nothing.

const GENERATED_ID = /\bember\d+\b/g;

function attributesOf(element) {
  const shown = [...element.attributes]
    .filter(({ name }) => !name.startsWith('data-ember-action'))
    .map(({ name, value }) => [
      name,
      name === 'class' ? [...element.classList].sort().join(' ') : value,
    ])
    .map(([name, value]) => [name, value.replace(GENERATED_ID, 'ember')])
    .filter(([name, value]) => !['id=ember', 'class='].includes(`${name}=${value}`))
    .map(([name, value]) => `${name}="${value}"`)
    .sort();
  // What a field holds now is not among its attributes.
  if (element.matches('input, textarea, select')) shown.push(`:value="${element.value}"`);
  if (element.checked) shown.push(':checked');
  return shown;
}

function serialize(node) {
  if (node.nodeType === node.TEXT_NODE)
    return node.data.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  if (node.nodeType !== node.ELEMENT_NODE) return '';
  const { localName } = node;
  return `<${[localName, ...attributesOf(node)].join(' ')}>${pageOf(node)}</${localName}>`;
}

export const pageOf = (root) => [...root.childNodes].map(serialize).join('');

/** A block tag alone on a line takes that line with it, and an element's tag does not. */
export const looseSpace = (page) => page.replace(/\s+/g, ' ').replace(/ ?(<[^>]*>) ?/g, '$1');
