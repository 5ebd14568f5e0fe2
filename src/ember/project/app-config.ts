import type * as t from '@babel/types';
import { posix } from 'node:path';
import { once } from '../../core/lazy.js';
import type { Files } from '../../project/files.js';
import type { Package } from '../../project/package.js';
import { dig, type JsonObject } from '../../syntax/json.js';
import {
  dottedName,
  isCall,
  isFunction,
  keyName,
  memberValue,
  propertyValue,
  returnsOf,
  stringValue,
  walk,
} from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { constantValue } from '../../syntax/script/values.js';

export interface AppConfig {
  /** The folder under `app/` that holds pods. */
  readonly podPrefix: string;
  readonly featuresPath: string;
  readonly features: JsonObject;
  /** The names under which the package's own modules are imported. */
  readonly modulePrefixes: string[];
  /** The one under which the build puts them. */
  readonly moduleName: string;
}

/** Reads `config/` by parsing it. Nothing in it runs. */
export function readAppConfig(
  files: Files,
  { root, manifest, name }: Package,
  isAddon: boolean,
): AppConfig {
  const configPath = dig(manifest, 'ember-addon', 'configPath');
  const folder = posix.join(root, typeof configPath === 'string' ? configPath : 'config');
  const environment = `${folder}/environment.js`;
  const featuresPath = `${folder}/optional-features.json`;
  const features = once(() => files.json(featuresPath) ?? {});

  function setting(key: string, paths: string[]): string | undefined {
    let found: string | undefined;
    for (const path of paths) {
      const script = files.read(path)?.includes(key) ? files.script(path) : undefined;
      if (script) walk(script.ast, (node) => void (found ??= assignedText(node, key)));
    }
    return found;
  }

  const podPrefix = once(() => {
    const paths = [
      environment,
      ...['tests/dummy/config/environment.js', 'app/app.js', 'app/app.ts'].map(
        (path) => `${root}/${path}`,
      ),
    ];
    // The prefix starts with the app's name, which may be scoped or computed.
    return (
      /^(?:@[^/]*\/)?[^/]*\/(.+)$/.exec(setting('podModulePrefix', paths) ?? '')?.[1] ?? 'pods'
    );
  });
  const modulePrefix = once(() => setting('modulePrefix', [environment]));
  const moduleName = once(
    () => (isAddon ? buildNameIn(files, `${root}/index.js`) : modulePrefix()) ?? name,
  );
  const modulePrefixes = once(() => [...new Set([name, moduleName(), modulePrefix() ?? name])]);

  return {
    featuresPath,
    get podPrefix() {
      return podPrefix();
    },
    get features() {
      return features();
    },
    get moduleName() {
      return moduleName();
    },
    get modulePrefixes() {
      return modulePrefixes();
    },
  };
}

/** The name that an addon's entry point spells out for its modules. */
function buildNameIn(files: Files, path: string): string | undefined {
  const isSpelled = /\bname['"]?\s*:\s*['"`]|\bmoduleName\b/.test(files.read(path) ?? '');
  const script = isSpelled ? files.script(path) : undefined;
  if (!script) return undefined;
  const exported = findNodes(script, 'AssignmentExpression')
    .filter(({ left }) => dottedName(left) === 'module.exports')
    .map(({ right }) => (right.type === 'Identifier' ? constantValue(script, right) : right));
  const objects = exported.flatMap((node): t.Node[] => (isCall(node) ? node.arguments : [node]));
  const spelled = (key: string): (string | undefined)[] =>
    objects.map((object) => {
      const value = propertyValue(object, key);
      if (!isFunction(value)) return stringValue(value);
      return stringValue(value.body) ?? stringValue(returnsOf(value)[0]?.argument);
    });
  return [...spelled('moduleName'), ...spelled('name')].find(Boolean);
}

/** The text given to `key` in `key: …`, `x.key = …` or `const key = …`, less its computed parts. */
function assignedText(node: t.Node, key: string): string | undefined {
  let value: t.Node | null | undefined;
  if (node.type === 'ObjectProperty' && keyName(node) === key) value = memberValue(node);
  if (node.type === 'AssignmentExpression' && keyName(node.left) === key) value = node.right;
  if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.id.name === key) {
    value = node.init;
  }
  if (value?.type === 'BinaryExpression') return stringValue(value.right);
  if (value?.type === 'TemplateLiteral') return value.quasis.map(({ value }) => value.raw).join('');
  return stringValue(value);
}
