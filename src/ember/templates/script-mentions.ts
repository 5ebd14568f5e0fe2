// Which scripts import a file or name a template. Text is searched first, and few files are parsed.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { classOf } from '../classes/classes.js';
import { importsByStem, stemOf } from '../classes/scripts.js';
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
}

const namingsByFile = memoizeWeakly((project: EmberProject) =>
  memoize((path: string): Naming[] => {
    const text = project.files.read(path) ?? '';
    const script = MAY_NAME.test(text) ? project.files.script(path) : undefined;
    const type = script && project.packageOf(path).moduleAt(path)?.type;
    const found: Naming[] = [];
    const note = (via: Naming['via'], value: t.Node | undefined, controller?: string): void => {
      for (const name of value ? namesOf(value) : [])
        found.push({ path, via, controller, ...name });
    };
    if (!script) return found;
    nodes.walk(script.ast, (node) => {
      const [key, value] = settingAt(node);
      if (key === 'layoutName') note(key, value);
      else if ((key === 'templateName' || key === 'controllerName') && type !== 'component')
        note(key, value);
      if (!nodes.isCall(node)) return;
      const [first, options] = node.arguments;
      const isRender = /^(this|\w*[rR]oute|_?self|_this|that)\.render$/.test(
        nodes.dottedName(node.callee) ?? '',
      );
      if (isRender && type !== 'component' && first?.type !== 'ObjectExpression') {
        note('render', first, nodes.stringValue(nodes.propertyValue(options, 'controller')));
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

/** Each string that starts as a component template's name does, wherever it stands. */
export const componentTemplateNamings = memoizeWeakly((home: EmberPackage): Naming[] =>
  [...home.sourceFiles(SCRIPT_PATH), ...templatesNamingLayouts(home)].flatMap((path) =>
    [...(home.project.files.read(path) ?? '').matchAll(COMPONENT_NAME)].map(
      ([, text = '', rest]): Naming => ({
        path,
        via: 'layoutName',
        text: normalizeName('template', text),
        isComputed: rest !== undefined,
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
