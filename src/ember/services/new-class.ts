// Writes the file for a route, controller or component that Ember has been generating.
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { findNodes } from '../../syntax/script/query.js';
import { Script } from '../../syntax/script/script.js';
import { SourceFile } from '../../syntax/source-file.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { routerScripts } from '../routing/route-map.js';
import { pascalCase, type NewMember } from './declare.js';

const MODULES = {
  route: '@ember/routing/route',
  controller: '@ember/controller',
  component: '@ember/component',
};
export type GeneratedType = keyof typeof MODULES;

function pathFor(home: EmberPackage, type: GeneratedType, name: string): string {
  const registry = registryOf(home);
  const template =
    (type === 'component' ? registry.resolveOwn('component-template', name) : undefined) ??
    registry.resolveOwn('template', name);
  const pod = /^(.*)\/template\.\w+$/.exec(template ?? '')?.[1];
  if (pod && !pod.includes('/templates/')) return `${pod}/${type}.js`;
  const tree = home.isEngine ? 'addon' : home.isAddon ? 'tests/dummy/app' : 'app';
  const own = home.trees.find((each) => template?.startsWith(`${each}/`));
  return `${own ?? `${home.root}/${tree}`}/${type}s/${name}.js`;
}

/** Native if most of the project's classes of this type are, or if it has none and is Octane. */
function prefersNative(home: EmberPackage, type: GeneratedType): boolean {
  const texts = home
    .sourceFiles(new RegExp(`/${type}(s/.*)?\\.[jt]s$`))
    .map((path) => home.project.files.read(path) ?? '');
  const native = texts.filter((text) => /\bclass\b.*\bextends\b/.test(text));
  return home.targetVersion.atLeast('3.15') && native.length * 2 >= texts.length;
}

export function newClassFile(
  home: EmberPackage,
  type: GeneratedType,
  name: string,
  members: NewMember[],
): FileEdit {
  const path = pathFor(home, type, name);
  const parent = pascalCase(type);
  const isNative = prefersNative(home, type);
  const className = `${pascalCase(name)}${parent}`.replace(/^\d/, '_$&');
  const [sample] = routerScripts(home);
  const { quote = "'", indent = '  ', semicolons = true } = sample ? editorOf(sample).style : {};
  const end = semicolons ? ';' : '';
  const { neighboursOf } = home.project.files.parses;
  const comma = editorOf(new Script(path, '', neighboursOf)).style.trailingCommas ? ',' : '';
  // The placeholder shows the editor how the project indents.
  const definition = isNative
    ? `class ${className} extends ${parent} {\n${indent}placeholder${end}\n}`
    : `${parent}.extend({\n${indent}placeholder: 0${comma}\n})${end}`;
  const text = `import ${parent} from ${quote}${MODULES[type]}${quote}${end}\n\nexport default ${definition}\n`;
  const file = new SourceFile(path, text, neighboursOf);
  const script = file.script();
  const editor = editorOf(script);
  const [body] = [...findNodes(script, 'ClassBody'), ...findNodes(script, 'ObjectExpression')];
  const [placeholder] = body?.type === 'ClassBody' ? body.body : (body?.properties ?? []);
  if (!body || !placeholder) throw new Error('a new class has no body');
  const edits = [
    editor.removeMember(placeholder),
    ...members.map(({ write, isService }) =>
      editor.addMember(body, write(script, isNative), { joins: isService }),
    ),
  ];
  const written = file.withEdits(edits).at(-1)?.file.text ?? text;
  return { kind: 'create', path, text: written };
}
