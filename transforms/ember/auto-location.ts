// `locationType: 'auto'` → `'history'`, which is what it picks in every browser that Ember supports.
import type * as t from '@babel/types';
import { fixed, kept } from '../../src/core/usage.js';
import { classesAround } from '../../src/ember/classes/whole-class.js';
import { replaceReference } from '../../src/ember/removed/references.js';
import { scriptTransform, type ScriptContext } from '../../src/ember/script-transform.js';
import { editorOf } from '../../src/syntax/script/editor.js';
import { keyName, memberValue, stringValue, walk } from '../../src/syntax/script/nodes.js';
import { bindingAt } from '../../src/syntax/script/query.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';
import { constantValue } from '../../src/syntax/script/values.js';

/** The expressions that may give `'auto'` to a setting. */
function autoValues(script: Script, node: t.Node): t.Node[] {
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((each) => autoValues(script, each));
  if (node.type === 'LogicalExpression')
    return [node.left, node.right].flatMap((each) => autoValues(script, each));
  const value = constantValue(script, node);
  if (value === node) return stringValue(node) === 'auto' ? [node] : [];
  // A constant that serves something else too must keep its value.
  const isShared =
    node.type === 'Identifier' && bindingAt(script, node, node.name)?.references !== 1;
  return isShared && stringValue(value) === 'auto' ? [node] : autoValues(script, value);
}

function isSetting(
  { script, home }: ScriptContext,
  key: string | undefined,
  node: t.Node,
): boolean {
  if (key === 'locationType') return /\/config\/(environment\b|.*\benv)/.test(script.path);
  return (
    key === 'location' &&
    classesAround(home, { script, node }).some(({ externals }) =>
      externals.some((name) =>
        /^(@ember\/routing\/router|@embroider\/router|Ember\.Router|ember-router-scroll)$/.test(
          name,
        ),
      ),
    )
  );
}

export default scriptTransform({
  name: 'auto-location',
  summary: "locationType: 'auto' → 'history'",
  deprecations: ['deprecate-auto-location'],
  isDefault: true,
  reasons: {
    'own-location':
      "There is nothing to do, unless the app's own location builds on Ember's AutoLocation, which Ember 5 removes.",
  },
  trigger: /['"`]auto['"`]/,
  suits: ({ file, home }) => file.text.includes('location') && home.usesEmber(),
  findInScript(context) {
    const { script, home, notice } = context;
    const values = new Set<t.Node>();
    walk(script.ast, (node) => {
      const isAssignment = node.type === 'AssignmentExpression';
      const value = isAssignment ? node.right : memberValue(node);
      if (value && isSetting(context, keyName(isAssignment ? node.left : node), node))
        for (const each of autoValues(script, value)) values.add(each);
    });
    return [...values].map((node) => {
      const at = spanOf(node).start;
      if (home.sourceFiles(/\/locations\/auto\.[jt]s$/).length > 0)
        return kept(at, 'own-location', 'The app has its own location called `auto`.');
      notice(
        "The location 'auto' also sent old links such as /#/posts on to /posts. 'history' does not.",
      );
      return fixed(at, "`'auto'` → `'history'`", [
        replaceReference(script, node, editorOf(script).string('history')),
      ]);
    });
  },
});
