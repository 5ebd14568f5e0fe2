// Turns on `template-only-glimmer-components` with no change to the DOM: a component with no class
// gets one, to keep its wrapper element, and a class that only said `tagName: ''` is deleted.
import { posix } from 'node:path';
import { manual, type FileEdit, type Usage } from '../../src/core/usage.js';
import { mayBeRegistered } from '../../src/ember/access/computed-registrations.js';
import { classesNamed } from '../../src/ember/access/container.js';
import { classSeeker } from '../../src/ember/classes/class-seekers.js';
import { isNeedlessClass } from '../../src/ember/classes/needless-class.js';
import {
  changesFile,
  packageTransform,
  type PackageContext,
} from '../../src/ember/package-transform.js';
import { addonsOf } from '../../src/ember/project/addons.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { registryOf } from '../../src/ember/project/registry.js';
import { mayBeRoute } from '../../src/ember/routing/known-routes.js';
import { routesOf } from '../../src/ember/routing/route-map.js';
import { dynamicInvocationsOf, invocationsOf } from '../../src/ember/templates/invocations.js';
import { ownerOf } from '../../src/ember/templates/owner.js';
import { mayBeSpelled } from '../../src/ember/templates/quoted-names.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { isInside } from '../../src/project/paths.js';
import { setJsonValue } from '../../src/syntax/json.js';
import { lineEndAt } from '../../src/syntax/lines.js';

const FEATURE = 'template-only-glimmer-components';
const FEATURES_ADDON = '@ember/optional-features';
const POD_TEMPLATE = /(?<!\/templates\/components\/.*)\/template\.\w+$/;
/** The resolver finds such a template only under a name that ends in `/index`. */
const NESTED_TEMPLATE = /\/templates\/components\/.+\/index\.\w+$/;
/** Ember brings the class, and one in the app would replace it. */
const BUILT_IN = /^(input|textarea|link-to)$/;
const MINIMAL_CLASS =
  "import Component from '@ember/component';\n\nexport default Component.extend({});\n";

const reasons = {
  'addon-override':
    "The template may override an addon's, and a new class would replace that addon's. Install the addons, and run again.",
  'computed-registration':
    'An initializer may register a class for this component, which a new one would replace. Spell out the names that it registers, and run again.',
  'class-is-looked-up':
    'A script asks whether this component has a class, and a new one would change the answer. Add the class yourself, check that script, and run again.',
  'looks-like-a-pod':
    'The resolver would take a class of this name for a part of the component whose folder it is in. Rename the component, and run again.',
  'installed-engine':
    'An installed engine has a component with no class, which would lose its wrapper element. Give it a class in the engine, and run again.',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

export default packageTransform({
  name: 'template-only-components',
  summary: 'turns on template-only-glimmer-components, keeping the DOM',
  deprecations: ['optional-feature.template-only-glimmer-components'],
  reasons,
  findInPackage(context) {
    const { home, notice } = context;
    if (home.isAddon) notice(`${home.name} is an addon, and only an app can turn the feature on.`);
    if (home.isAddon || home.project.files.list(`${home.root}/app`).length === 0) return [];
    if (home.hasTemplateOnlyComponents) return deletions(home);
    const tooOld = needsNewerEmber(home, 'template-only components', 0, 'The feature');
    if (tooOld) return [tooOld];
    if (addonsOf(home).missing.length > 0) {
      notice(
        'Some addons are not installed. Any component of theirs that has no class loses its wrapper element.',
      );
    }
    const classes = [...newClasses(home), ...enginesOf(home).flatMap(classesForEngine)];
    const blockers = classes.filter(({ status }) => status === 'manual');
    return blockers.length > 0 ? blockers : [...classes, ...turnOn(context), ...deletions(home)];
  },
});

/** The feature holds for engines too, and each has a resolver of its own. */
function enginesOf(home: EmberPackage): EmberPackage[] {
  const found = new Set([home]);
  for (const each of found)
    for (const addon of addonsOf(each).found) if (addon.isEngine) found.add(addon);
  return [...found].slice(1);
}

function classesForEngine(engine: EmberPackage): Found[] {
  const classes = newClasses(engine);
  if (!engine.isInstalled || classes.length === 0) return classes;
  return [manual(0, 'installed-engine', `${engine.name} has a component with no class.`)];
}

function newClasses(home: EmberPackage): Found[] {
  const registry = registryOf(home);
  const tree = `${home.root}/${home.isEngine ? 'addon' : 'app'}`;
  const isInvoked = (name: string): boolean => invocationsOf(home, name).length > 0;
  const pods = registry
    .names('template')
    .filter((name) => POD_TEMPLATE.test(registry.resolve('template', name) ?? ''))
    .filter((name) => isInvoked(name) || (!isRoutes(home, name) && mayBeChosen(home, name)));
  const registered = [...registry.registrations().names].flatMap(
    (name) => /^template:components\/(.+)/.exec(name)?.[1] ?? [],
  );
  const names = new Set([...registry.names('component-template'), ...pods, ...registered]);
  return [...names].flatMap((name): Found[] => {
    const template =
      registry.resolve('component-template', name) ?? registry.resolve('template', name) ?? '';
    const isOwn = isInside(tree, template);
    // Among the registrations, a template counts as a component too.
    const hasClass =
      registry.resolve('component', name) ??
      (registered.includes(name)
        ? classesNamed(home, 'component', name).length > 0
        : registry.registrations().names.has(`component:${name}`));
    if (hasClass || BUILT_IN.test(name)) return [];
    if (template === '') return [newClass(name, `${tree}/components/${name}.js`, '\n')];
    if (home.project.packageOf(template).moduleAt(template)?.isColocated) return [];
    if (mayBeRegistered(home, `component:${name}`)) {
      const message = `\`${name}\` may be registered under a computed name.`;
      return [{ ...manual(0, 'computed-registration', message), ...(isOwn && { path: template }) }];
    }
    const owner = ownerOf(home.project, template);
    if (owner.kind === 'classless' && owner.mayOverride && isOwn) {
      return [
        {
          ...manual(0, 'addon-override', `\`${name}\` may have a class in ${owner.mayOverride}.`),
          path: template,
        },
      ];
    }
    // Another class's layout, or a partial, is a component only if something invokes it.
    const isLent = owner.kind === 'component' || owner.kind === 'partial';
    if (isLent && !isInvoked(name) && !mayBeChosen(home, name)) return [];
    const seeker = classSeeker(home, name);
    if (seeker) {
      const message = `${home.project.relative(seeker)} may ask for the class of \`${name}\`.`;
      return [{ ...manual(0, 'class-is-looked-up', message), ...(isOwn && { path: template }) }];
    }
    if (/\/(component|template)$/.test(name) && registry.isComponent(posix.dirname(name))) {
      const message = `A class for \`${name}\` would replace a part of \`${posix.dirname(name)}\`.`;
      return [{ ...manual(0, 'looks-like-a-pod', message), ...(isOwn && { path: template }) }];
    }
    const isPod = isOwn && POD_TEMPLATE.test(template);
    const path = isPod
      ? `${posix.dirname(template)}/component.js`
      : `${tree}/components/${name}${NESTED_TEMPLATE.test(template) ? '/index' : ''}.js`;
    return [newClass(name, path, lineEndAt(home.project.files.read(template) ?? '', 0))];
  });
}

function isRoutes(home: EmberPackage, name: string): boolean {
  const registry = registryOf(home);
  return (
    (/(^|[/-])(application|index|loading|error)$/.test(name) && mayBeRoute(home, name)) ||
    routesOf(home).some((route) => route.name === name) ||
    (registry.resolve('route', name) ?? registry.resolve('controller', name)) !== undefined
  );
}

/** Whether a computed name may stand for this one. */
function mayBeChosen(home: EmberPackage, name: string): boolean {
  return dynamicInvocationsOf(home, name).some(
    ({ callees }) =>
      mayBeSpelled(home, name) || callees.some(({ prefix, suffix }) => prefix || suffix),
  );
}

function newClass(name: string, path: string, lineEnd: string): Found {
  return changesFile(`\`${name}\` gets a class, to keep its wrapper element.`, {
    kind: 'create',
    path,
    text: MINIMAL_CLASS.replaceAll('\n', lineEnd),
  });
}

function turnOn({ home, manifest, notice }: PackageContext): Found[] {
  const path = home.config().featuresPath;
  const text = home.project.files.read(path);
  const fileEdit: FileEdit =
    text === undefined
      ? { kind: 'create', path, text: `${JSON.stringify({ [FEATURE]: true }, null, 2)}\n` }
      : { kind: 'edit', path, edits: setJsonValue(text, [FEATURE], true) };
  const usage = changesFile(`\`${FEATURE}\` is turned on.`, fileEdit);
  if (home.declaredRange(FEATURES_ADDON) !== undefined) return [usage];
  notice(
    `${FEATURES_ADDON}, which reads that setting, is new in package.json: install it before the next build.`,
  );
  const edits = setJsonValue(manifest.text, ['devDependencies', FEATURES_ADDON], '^2.0.0');
  return [
    changesFile(`\`${FEATURES_ADDON}\` is added.`, {
      kind: 'edit',
      path: manifest.path,
      edits,
    }),
    usage,
  ];
}

function deletions(home: EmberPackage): Found[] {
  const registry = registryOf(home);
  return registry.names('component').flatMap((name) => {
    const [path, template] = [
      registry.resolveOwn('component', name),
      registry.resolveOwn('component-template', name),
    ];
    if (
      !path ||
      !template ||
      // Another class of this name would take the place of the deleted one.
      registry.ownFiles('component', name).length > 1 ||
      registry.resolveInAddons('component', name) ||
      // The resolver prefers a pod's template, wherever the class is.
      registry.ownFiles('component-template', name).length > 1 ||
      POD_TEMPLATE.test(registry.resolve('template', name) ?? '') ||
      !isNeedlessClass(home, name, path, template)
    )
      return [];
    return changesFile(`\`${name}\` needs no class.`, { kind: 'delete', path });
  });
}
