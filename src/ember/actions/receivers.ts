// Whether a component can tell a bare path from the function that `action` made.
import type { Call } from '../../syntax/template/template-index.js';
import { directAccessesOf } from '../access/accesses.js';
import { classesFor } from '../access/container.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import type { TemplateContext } from '../template-transform.js';
import { componentNamed } from '../templates/components.js';
import { invocationAt, invocationsIn, type Invocation } from '../templates/invocations.js';

/** Older text fields look these up in `attrs`. */
const OF_TEXT_FIELDS = /^(enter|insert-newline|escape-press|focus-(in|out)|key-(press|up|down))$/;

function canTell({ callees, site: { home } }: Invocation, key: string, seen: Set<string>): boolean {
  if (!/^[\w-]+$/.test(key)) return false;
  if (OF_TEXT_FIELDS.test(key) && !home.targetVersion.atLeast('3.28')) return true;
  const sets = new RegExp(`\\bset\\(\\s*(this,\\s*)?['"]${key}['"]|\\bthis\\.${key}\\s*=[^=]`);
  const readsCell = new RegExp(
    `\\battrs(\\.${key}\\b|\\[)|\\b${key}\\b[^;]*= this\\.attrs\\b(?!\\.)`,
  );
  return callees.some(({ name }) => {
    if (name === undefined)
      return scriptsMatching(home, familyScripts(home), /\battrs\./).some(({ text }) =>
        text.includes(`attrs.${key}`),
      );
    if (seen.has(`${name} ${key}`)) return false;
    seen.add(`${name} ${key}`);
    const inClass = classesFor(home, 'component', name).some(
      (whole) =>
        whole.base !== 'glimmer-component' &&
        (whole.parts.some(({ script: { text } }) => sets.test(text) || readsCell.test(text)) ||
          directAccessesOf(whole, key).some(
            (each) => each.name === key && each.value !== undefined,
          )),
    );
    const handsOn = (inner: Invocation): boolean =>
      [...inner.named].some(([innerKey, value]) => {
        const path = value.type === 'MustacheStatement' ? value.path : value;
        const isKey =
          path.type === 'PathExpression' && path.original.replace(/^(this\.|@)/, '') === key;
        return isKey && canTell(inner, innerKey, seen);
      });
    return (
      inClass || (componentNamed(home, name)?.sites ?? []).flatMap(invocationsIn).some(handsOn)
    );
  });
}

/** A classic component gets a path as a two-way binding, and finds a cell for it in `attrs`. */
export function needsPlainValue(call: Call, context: TemplateContext): boolean {
  const key = call.pair?.key ?? /^@(.+)/.exec(call.attribute?.name ?? '')?.[1];
  if (key === undefined) return false;
  const user = call.pair
    ? call.outer
    : context.template.index.elements.find(({ node }) => node === call.element);
  const invocation = user && invocationAt(user, context);
  return invocation !== undefined && canTell(invocation, key, new Set());
}
