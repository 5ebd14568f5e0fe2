const ENTITIES = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '=': '&#x3D;',
};

// Escapes text for HTML. A value from htmlSafe is not escaped.
export default function escapeExpression(value) {
  if (value === null || value === undefined) {
    return '';
  }
  if (typeof value !== 'string' && value.toHTML) {
    return value.toHTML();
  }
  return String(value).replace(/[&<>"'`=]/g, (character) => ENTITIES[character]);
}
