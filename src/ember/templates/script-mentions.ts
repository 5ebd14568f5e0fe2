// Which scripts import a file or name a template. Text is searched first, and few files are parsed.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { classOf } from '../classes/classes.js';
import { importsByStem, stemOf } from '../classes/scripts.js';
import { memberAround } from '../classes/whole-class.js';
import { FRAMEWORK, resolveImport } from '../project/imports.js';
import { isTemplatePath, normalizeName } from '../project/layout.js';
import type { EmberPackage, EmberProject } from '../project/package.js';
import { SCRIPT_PATH } from './template-users.js';

const COMPONENT_NAME =
  /['"`](?<!partial\s+.)(?:template:)?(components\/[^'"`$\n]*)(\$\{|['"]\s*\+)?/g;
const MAY_NAME = /\.render\(|\b(template|layout|controller)Name\b|['"`]template:/;

const allImports = memoizeWeakly((home: EmberPackage) =>
  importsByStem(home, home.sourceFiles(SCRIPT_PATH)),
);

const mayImportTemplate = (text: string, path: string): boolean =>
  /template|\.hbs/.test(text) || path.includes('/templates/');

const templateImports = memoizeWeakly((home: EmberPackage) =>
  importsByStem(
    home,
    home
      .sourceFiles(SCRIPT_PATH)
      .filter((path) => mayImportTemplate(home.project.files.read(path) ?? '', path)),
  ),
);

export function importersOf(home: EmberPackage, file: string): string[] {
  const { project } = home;
  const module = project.packageOf(file).moduleAt(file);
  const isTemplate = isTemplatePath(file);
  const index = isTemplate ? templateImports(home) : allImports(home);
  const importers = (index.get(stemOf(file)) ?? []).filter(({ from: path, specifier }) => {
    // `@ember/template` ends like a pod's template.
    if (FRAMEWORK.test(specifier) || (isTemplate && !mayImportTemplate(specifier, path)))
      return false;
    const target = resolveImport(project, path, specifier);
    if (target === file || !isTemplate) return target === file;
    // Some addons move their templates at build time, so an import that leads nowhere may lead here.
    if (target === undefined) return module?.type === 'component-template';
    // The app's file replaces the one of that name which an addon adds to the app.
    const other = project.packageOf(target).moduleAt(target);
    return other?.name === module?.name && other?.type === module?.type && /\/app\//.test(target);
  });
  return [...new Set(importers.map(({ from }) => from))].filter((path) => path !== file);
}

/** A script's use of a template by its name. */
export interface Naming {
  path: string;
  via: 'templateName' | 'layoutName' | 'render' | 'lookup' | 'controllerName';
  /** The whole name, or the known start of a computed one. */
  text: string;
  isComputed: boolean;
  /** The controller that `render` is given. */
  controller?: string;
  /** `render` may be given a controller whose name is computed. */
  computesController?: boolean;
}

const namingsByFile = memoizeWeakly((project: EmberProject) =>
  memoize((path: string): Naming[] => {
    const text = project.files.read(path) ?? '';
    const script = MAY_NAME.test(text) ? project.files.script(path) : undefined;
    const module = script && project.packageOf(path).moduleAt(path);
    const type = module?.type;
    const found: Naming[] = [];
    const note = (
      via: Naming['via'],
      value: t.Node | undefined,
      choice?: ControllerChoice,
    ): void => {
      for (const name of value ? namesOf(value) : []) found.push({ path, via, ...choice, ...name });
    };
    if (!script) return found;
    nodes.walk(script.ast, (node) => {
      const [key, value] = settingAt(node);
      if (key === 'layoutName') note(key, value);
      else if ((key === 'templateName' || key === 'controllerName') && type !== 'component')
        note(key, value);
      if (!nodes.isCall(node)) return;
      const [first, options] = node.arguments;
      const isRender = /^(this|super|\w*[rR]oute|_?self|_this|that)\.render$/.test(
        nodes.dottedName(node.callee) ?? '',
      );
      // On any other object, the options tell a route's `render` from another.
      const isIntoOutlet =
        nodes.calleeName(node) === 'render' &&
        ['into', 'outlet'].some((option) => nodes.propertyValue(options, option));
      if (isIntoOutlet || (isRender && type !== 'component')) {
        const hasName = first && constantValue(script, first)?.type !== 'ObjectExpression';
        const choice = controllerChoice(script, hasName ? options : first);
        // Code that is given a route renders with the controller of any route.
        const isOnOther = !/^(this|super)\./.test(nodes.dottedName(node.callee) ?? '');
        if (hasName && isOnOther && type !== 'route' && choice.controller === undefined)
          choice.computesController = true;
        if (hasName) note('render', first, choice);
        else if (choice.controller !== undefined || choice.computesController) {
          // With no name, a route renders its own template.
          const own = type === 'route' ? module?.name : undefined;
          found.push({ path, via: 'render', text: own ?? '', isComputed: !own, ...choice });
        }
      }
      if (!first || !/^(lookup|factoryFor|resolveRegistration)$/.test(nodes.calleeName(node) ?? ''))
        return;
      for (const { text, isComputed } of namesOf(first)) {
        if (text.startsWith('template:'))
          found.push({ path, via: 'lookup', text: text.slice('template:'.length), isComputed });
      }
    });
    return found;
  }),
);

type ControllerChoice = Pick<Naming, 'controller' | 'computesController'>;

/** What the options of `render` say. An instance that they hold is followed from its own source. */
function controllerChoice(script: Script, given: t.Node | undefined): ControllerChoice {
  if (!given) return {};
  const options = constantValue(script, given);
  if (options?.type !== 'ObjectExpression') return { computesController: true };
  const value = nodes.propertyValue(options, 'controller');
  const name = value && nodes.stringValue(constantValue(script, value));
  if (name !== undefined) return { controller: normalizeName('template', name) };
  return {
    computesController: value
      ? !isControllerInstance(script, value)
      : options.properties.some((each) => nodes.keyName(each) === undefined),
  };
}

export function isControllerInstance(script: Script, given: t.Node): boolean {
  const node = constantValue(script, given);
  if (nodes.isCall(node)) return nodes.calleeName(node) === 'controllerFor';
  const name = nodes.dottedName(node);
  if (name !== 'controller') return name === 'this.controller';
  // Outside these hooks, such a parameter may as well hold a name.
  const hook = memberAround({ script, node })?.member;
  return /^(renderTemplate|(setup|reset)Controller)$/.test((hook && nodes.keyName(hook)) ?? '');
}

export function namingsIn(project: EmberProject, path: string): Naming[] {
  return namingsByFile(project)(path);
}

export const namingsOf = memoizeWeakly((home: EmberPackage): Naming[] =>
  home.sourceFiles(SCRIPT_PATH).flatMap((path) => namingsIn(home.project, path)),
);

function templatesNamingLayouts(home: EmberPackage): string[] {
  return home
    .sourceFiles(TEMPLATE_PATH)
    .filter((path) => home.project.files.read(path)?.includes('components/'));
}

/** The names that may be a component template's. With `withOpen`, those that may be any too. */
export function componentTemplateNamings(home: EmberPackage, withOpen: boolean): Naming[] {
  return withOpen ? openNamings(home) : narrowNamings(home);
}

const narrowNamings = memoizeWeakly((home: EmberPackage): Naming[] =>
  spelledNamings(home).filter(({ text }) => text !== 'components/'),
);

const openNamings = memoizeWeakly((home: EmberPackage): Naming[] => [
  ...spelledNamings(home),
  ...namingsOf(home).filter(({ via }) => via === 'layoutName'),
]);

/** Each string that starts as a component template's name does, wherever it stands. */
const spelledNamings = memoizeWeakly((home: EmberPackage): Naming[] =>
  [...home.sourceFiles(SCRIPT_PATH), ...templatesNamingLayouts(home)].flatMap((path) =>
    [...(home.project.files.read(path) ?? '').matchAll(COMPONENT_NAME)].map(
      ([, text = '', rest]): Naming => ({
        path,
        via: 'layoutName',
        text: normalizeName('template', text),
        // A template joins a name with `concat`.
        isComputed: rest !== undefined || (isTemplatePath(path) && /[/-]$/.test(text)),
      }),
    ),
  ),
);

export function mayName({ text, isComputed }: Naming, name: string): boolean {
  const wanted = normalizeName('template', name);
  return isComputed ? wanted.startsWith(text) : wanted === text;
}

/** The key and value of `key: value`, `x.key = value` and `set(…, 'key', value)`. */
function settingAt(node: t.Node): [string | undefined, t.Node | undefined] | [] {
  if (node.type === 'AssignmentExpression') return [nodes.keyName(node.left), node.right];
  if (!nodes.isCall(node)) return [nodes.keyName(node), nodes.memberValue(node)];
  if (nodes.calleeName(node) !== 'set') return [];
  return [nodes.stringValue(node.arguments.at(-2)), node.arguments.at(-1)];
}

function namesOf(wrapped: t.Node): Pick<Naming, 'text' | 'isComputed'>[] {
  const node = nodes.unwrap(wrapped);
  if (node.type === 'NullLiteral') return [];
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(namesOf);
  if (node.type === 'BinaryExpression')
    return namesOf(node.left).map(({ text }) => ({ text, isComputed: true }));
  const whole = nodes.stringValue(node);
  const start = node.type === 'TemplateLiteral' ? node.quasis[0]?.value.cooked : '';
  return [
    { text: normalizeName('template', whole ?? start ?? ''), isComputed: whole === undefined },
  ];
}

/** False for `templateOnly()` and for a re-export of a lone template. Most files need no parse. */
export function holdsClass(project: EmberProject, path: string): boolean {
  const text = project.files.read(path) ?? '';
  if (/\.extend\(|\bextends\s/.test(text) && !/template-?only/i.test(text)) return true;
  const sources = [...text.matchAll(/\bfrom\s*['"]([^'"\n]+)['"]/g)].map(
    ([, source = '']) => source,
  );
  if (
    !/template-?only/i.test(text) &&
    !sources.some((source) => resolveImport(project, path, source))
  )
    return true;
  return classOf(project, path).base !== 'template-only';
}
