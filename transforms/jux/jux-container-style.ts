// A JUX Container's layout methods and options → one `.style()`. A container that cannot be
// merged is left whole, and listed with the CSS to write.
import { contains } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { findContainers, type Container } from '../../src/jux/containers.js';
import { hasNoCss } from '../../src/jux/css-value.js';
import { CONTAINER_LAYOUT } from '../../src/jux/family.js';
import {
  declareLayoutFunction,
  mayDeclareLayoutFunction,
  type LayoutKey,
} from '../../src/jux/layout-function.js';
import { mergeEdits } from '../../src/jux/merge-edits.js';
import { alwaysRuns, isUsedEarly, mergePoint, type Created } from '../../src/jux/merge-point.js';
import { opaqueOptions, settingsOf, type Setting } from '../../src/jux/settings.js';
import { styleAdvice, styleArgument } from '../../src/jux/style-argument.js';
import type { Transform } from '../../src/project/transform.js';
import { editorOf } from '../../src/syntax/script/editor.js';
import { stringValue } from '../../src/syntax/script/nodes.js';
import { quoteNear } from '../../src/syntax/script/removal.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';
import { constantValue, primitiveTypeOf } from '../../src/syntax/script/values.js';

const reasons = {
  'conditional-call':
    'A call runs under a condition, in a loop or in a callback. Compute the CSS there, and call .style() once with all of it.',
  'indirect-use':
    'The container is reached through a parameter, a property or a reassigned variable. Gather its layout in one .style().',
  'unknown-options':
    'The options are spread, computed or shared. Take any layout out of them, and pass it to .style().',
  'unknown-value': 'No CSS is known for this value. Write the declaration yourself.',
  'style-not-a-string':
    'The argument of .style() may not be a string. Put the layout before its CSS.',
  'several-styles':
    'It is not known whether .style() replaces an earlier one or a style option, or adds to it. Gather them in one .style(), and run again.',
  'sync-binding':
    'The value follows state. Build the whole CSS from that state, and set it with .style().',
  'used-before-set':
    'The container is rendered or passed to other code before its last layout call. Move the calls above that, and run again.',
  'evaluation-order':
    'Merging would run code in another order. Put the values in constants first, and run again.',
  'not-a-module':
    'A value needs a function to become CSS, and TypeScript lets only one script declare that global. Make the file a module with export {}, and run again.',
};
type Reason = keyof typeof reasons;
/** `keys` are what its edits pass to the file's layout function. */
type Judged = Usage<Reason> & { keys?: LayoutKey[] };

const juxContainerStyle: Transform<Reason> = {
  name: 'jux-container-style',
  summary: "JUX Container's .gap(), .padding() and other layout methods → .style()",
  deprecations: [CONTAINER_LAYOUT],
  isDefault: true,
  kind: 'file',
  fileKinds: ['script'],
  reasons,
  mayApply: ({ text }) => /\bjux(script)?\b/.test(text) && /container/i.test(text),
  find(file) {
    const script = file.script();
    const containers = findContainers(script);
    const usages = containers
      .flatMap((container) => judge(script, container, containers) ?? [])
      // Several containers may reach one call.
      .filter((usage, index, all) => all.findIndex(({ at }) => at === usage.at) === index);
    const used = usages.flatMap(({ keys = [] }) => keys);
    return usages.map(({ keys = [], ...usage }) =>
      keys.length > 0
        ? { ...usage, edits: [...(usage.edits ?? []), declareLayoutFunction(script, used)] }
        : usage,
    );
  },
};
export default juxContainerStyle;

function judge(script: Script, container: Container, all: Container[]): Judged | undefined {
  const settings = settingsOf(script, container);
  const opaque = opaqueOptions(script, container);
  const layout = settings.filter(({ name }) => name !== 'style');
  const [at, ...alsoAt] = layout.map(({ node }) => spanOf(node).start);
  if (at === undefined) {
    const isStyleOnly = settings.some(({ node }) => node === opaque);
    return opaque && !isStyleOnly
      ? manual(spanOf(opaque).start, 'unknown-options', 'These options may set layout.')
      : undefined;
  }
  const near = settings.toSorted((a, b) => Number(b.name === 'style') - Number(a.name === 'style'));
  const quote = quoteNear(
    script,
    ...near.flatMap(({ value }) => value ?? []),
    ...(container.creation ? [container.creation] : []),
  );
  const asWritten = settings.map((setting) =>
    setting.isSynced ? { ...setting, value: setting.method?.call?.arguments[1] } : setting,
  );
  const writer = { script, quote, braceSpacing: editorOf(script).style.braceSpacing };
  const list = (reason: Reason): Usage<Reason> => ({
    ...manual(at, reason, styleAdvice(writer, asWritten)),
    alsoAt,
  });

  const { creation } = container;
  if (!creation || container.isForeign) return list('indirect-use');
  const created = { ...container, creation };
  const reason = opaque ? 'unknown-options' : obstacle(script, created, settings, all);
  if (reason) return list(reason);
  const point = mergePoint(script, created, settings);
  const argument = styleArgument(writer, settings);
  if (!point || !argument) return list('evaluation-order');
  const { code, keys } = argument;
  if (keys.length > 0 && !mayDeclareLayoutFunction(script)) return list('not-a-module');
  return {
    ...fixed(at, `→ .style(${code})`, mergeEdits(script, created, settings, point, code)),
    alsoAt,
    keys,
  };
}

function obstacle(
  script: Script,
  container: Created,
  settings: Setting[],
  all: Container[],
): Reason | undefined {
  const methods = settings.flatMap(({ method }) => method ?? []);
  const styles = settings.filter(({ name }) => name === 'style');
  const syncsUnknown = container.calls.some(({ name, call }) => {
    const property = name === 'sync' ? call?.arguments[0] : undefined;
    return property && stringValue(constantValue(script, property)) === undefined;
  });
  if (syncsUnknown || settings.some(({ isSynced }) => isSynced)) return 'sync-binding';
  if (container.calls.some(({ name, call }) => name === undefined && call)) return 'indirect-use';
  if (methods.some(({ isCertain, call }) => !isCertain || !call)) return 'indirect-use';
  if (!methods.every(({ call }) => call && alwaysRuns(script, container, call)))
    return 'conditional-call';
  if (styles.length > 1 || styles.some(({ method }) => !method)) return 'several-styles';
  if (styles.some(({ value }) => !value || primitiveTypeOf(script, value) !== 'string'))
    return 'style-not-a-string';
  const isUnknown = ({ name, value, method }: Setting): boolean =>
    (method?.call?.arguments.length ?? 0) > 1 ||
    (name !== 'style' && hasNoCss(script, name, { value, method })) ||
    all.some(({ creation }) => value && creation && contains(spanOf(value), spanOf(creation)));
  if (settings.some(isUnknown)) return 'unknown-value';
  return isUsedEarly(script, container, settings) ? 'used-before-set' : undefined;
}
