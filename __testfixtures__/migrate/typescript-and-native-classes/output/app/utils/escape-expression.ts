const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '=': '&#x3D;',
};

// Escapes text for HTML. A value from htmlSafe is not escaped.
export default function escapeExpression(value: unknown): string {
  if (value === null || value === undefined) {
    return '';
  }
  const safe = value as { toHTML?: () => string };
  if (typeof value !== 'string' && safe.toHTML) {
    return safe.toHTML();
  }
  return String(value).replace(/[&<>"'`=]/g, (character) => ENTITIES[character] ?? character);
}
