// Whether a component behaves the same with its class deleted, once it is template-only.
import { posix } from 'node:path';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { SourceFile, TEMPLATE_PATH } from '../../syntax/source-file.js';
import type { Template } from '../../syntax/template/template.js';
import { ANCESTORS } from '../access/sources.js';
import { addonsOf } from '../project/addons.js';
import { resolveImport } from '../project/imports.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { meaningOf } from '../templates/fallback.js';
import { dynamicInvocationsOf, invocationsOf } from '../templates/invocations.js';
import { ownerOf } from '../templates/owner.js';
import { SCRIPT_PATH } from '../templates/template-users.js';
import { classOf } from './classes.js';
import { wholeClassAt } from './whole-class.js';

/** The family's source and tests. */
const allFiles = memoizeWeakly((home: EmberPackage): SourceFile[] => {
  const { files } = home.project;
  const paths = new Set([...home.sourceFiles(/./), ...files.list(`${home.root}/tests`)]);
  return [...paths].map(
    (path) =>
      new SourceFile(
        path,
        SCRIPT_PATH.test(path) || TEMPLATE_PATH.test(path) ? (files.read(path) ?? '') : '',
      ),
  );
});

/** The texts of the family's files, and of the scripts of installed addons. */
const allTexts = memoizeWeakly((home: EmberPackage): string[] => [
  ...allFiles(home).map(({ text }) => text),
  ...addonsOf(home)
    .found.filter((addon) => !home.family().includes(addon))
    .flatMap((addon) => addon.sourceFiles(SCRIPT_PATH))
    .map((path) => home.project.files.read(path) ?? ''),
]);

const RENDER_HOOK = /\b(did|will)(Insert|Receive|Render|Update|Destroy|Clear)/;
/** Arguments that a classic component acts on by itself. */
const CLASSIC_ARGUMENT = new RegExp(
  `^(tagName|target|layout(Name)?|init|destroy)$|^${RENDER_HOOK.source}`,
);

export function isNeedlessClass(
  home: EmberPackage,
  name: string,
  script: string,
  templatePath: string,
): boolean {
  const template = home.project.files.template(templatePath);
  return (
    template !== undefined &&
    holdsOnlyEmptyTagName(home, script) &&
    !isInvokedAsClassic(home, name) &&
    !isReopened(home, script) &&
    !needsThis(home, templatePath, template) &&
    !isMentioned(home, name, script) &&
    !mayBeReachedByChild(home, template) &&
    !mayBeReachedByParent(home)
  );
}

/** A template-only component ignores those arguments, and fails on a positional one. */
function isInvokedAsClassic(home: EmberPackage, name: string): boolean {
  return [...invocationsOf(home, name), ...dynamicInvocationsOf(home, name)].some(
    ({ named, positional }) =>
      positional.length > 0 || [...named.keys()].some((key) => CLASSIC_ARGUMENT.test(key)),
  );
}

/** What `Component.reopen` adds may act with no help from the template. An addon's needs a hook for that. */
function isReopened(home: EmberPackage, path: string): boolean {
  const { parts, unread } = wholeClassAt(home, path);
  return [...parts, ...unread].some(
    (each) =>
      typeof each !== 'string' &&
      each.script.path !== path &&
      (!each.script.path.includes('/node_modules/') ||
        RENDER_HOOK.test(each.script.source(each.node))),
  );
}

function holdsOnlyEmptyTagName({ project }: EmberPackage, path: string): boolean {
  const script = project.files.script(path);
  const { base, isComplete, parts, members } = classOf(project, path);
  const [part, ...more] = parts;
  if (
    !script ||
    part?.script !== script ||
    more.length > 0 ||
    base !== 'classic-component' ||
    !isComplete
  )
    return false;
  const statements = script.ast.program.body.filter(
    (node) => node.type !== 'ImportDeclaration' || node.specifiers.length === 0,
  );
  const [only] = statements;
  if (
    statements.length > 1 ||
    only?.type !== 'ExportDefaultDeclaration' ||
    script.text.includes('reopenClass')
  )
    return false;
  const size = part.node.type === 'ClassBody' ? part.node.body.length : part.node.properties.length;
  const decorators = nodes
    .decoratorsOf(only.declaration)
    .map((node) => script.source(node))
    .filter((text) => text !== 'classic');
  if (size === 0) return decorators.length === 1 && /^tagName\((''|"")\)$/.test(decorators.join());
  const tagName = members.get('tagName')?.[0]?.node;
  return (
    size === 1 &&
    decorators.length === 0 &&
    tagName !== undefined &&
    nodes.stringValue(nodes.memberValue(tagName)) === ''
  );
}

function needsThis(home: EmberPackage, path: string, template: Template): boolean {
  const { project } = home;
  const file = new SourceFile(path, template.text);
  const [hosted] = file.templates().templates;
  const context = hosted && {
    ...hosted,
    project,
    options: project.options,
    isSweep: false,
    runs: () => false,
    notice: () => {},
    noteUnchecked: () => {},
    file,
    home,
    owner: () => ownerOf(project, path),
  };
  const { references, elements, calls } = template.index;
  return (
    !context ||
    elements.some(({ node }) => /^this\b/.test(node.tag)) ||
    // These reach for `this` without naming it, as does a string action on a classic component.
    calls.some(
      ({ name, node }) =>
        /^(action|partial|route-action|create(-tracked)?-ref|(tracked-)?ref-to)$/.test(
          name ?? '',
        ) ||
        node.hash.pairs.some(({ key }) =>
          /^(class.*Bindings?|action|enter|.*-(press|newline|in|out|up|down))$/.test(key),
        ),
    ) ||
    references.some(
      (reference) =>
        reference.head === 'this' ||
        (!/^hasBlock(Params)?$/.test(reference.head) &&
          !['other', 'helper'].includes(meaningOf(reference, context))),
    )
  );
}

const REACHES_UP = new RegExp(`\\b(${ANCESTORS.join('|')}|nearest(OfType|WithProperty))\\b`);

const reachesUp = memoizeWeakly((home: EmberPackage): boolean =>
  allTexts(home).some((text) => REACHES_UP.test(text)),
);

/** A child finds only classic components among its ancestors. */
function mayBeReachedByChild(home: EmberPackage, { index }: Template): boolean {
  const mayHaveChildren =
    index.calls.some(({ name }) => name !== undefined) ||
    index.elements.some(({ node }) => /[A-Z.@]/.test(node.tag));
  return mayHaveChildren && reachesUp(home);
}

/** A parent finds only classic components among its children. */
const mayBeReachedByParent = memoizeWeakly((home: EmberPackage): boolean =>
  allTexts(home).some((text) => /\b(childViews|getChildViews)\b|-view-registry:/.test(text)),
);

/** Without a class, `factoryFor` and `hasRegistration` no longer find the component. */
const computedLookups = memoizeWeakly((home: EmberPackage): string[] =>
  allFiles(home)
    .flatMap(({ text }) => [...text.matchAll(/['"`]component:([\w/-]*)(?:\$\{|['"`]\s*\+)/g)])
    .map(([, start = '']) => start),
);

function isMentioned(home: EmberPackage, name: string, script: string): boolean {
  if (computedLookups(home).some((start) => name.startsWith(start))) return true;
  const stem = posix.basename(name);
  return allFiles(home).some(({ path, kind, text }) => {
    if (
      kind !== 'script' ||
      (!text.includes(stem) && posix.dirname(path) !== posix.dirname(script))
    )
      return false;
    const specifiers = [...text.matchAll(/\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g)];
    return (
      text.includes(`component:${name}`) ||
      specifiers.some(
        ([, specifier = '']) =>
          withoutExtension(resolveImport(home.project, path, specifier) ?? '') ===
          withoutExtension(script),
      )
    );
  });
}
