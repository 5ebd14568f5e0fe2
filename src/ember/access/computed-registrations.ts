// What an initializer may register under a name that it computes, as in a loop over helpers.
import { memoizeWeakly } from '../../core/lazy.js';
import { dasherize } from '../../core/names.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { resolveImport } from '../project/imports.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { keysOf } from './keys.js';

const INITIALIZER_KEY = /^(name|initialize|before|after|default)$/;

/** The strings, keys and exports of a script, and of those that it imports from its own package. */
function wordsAround({ project }: EmberPackage, script: Script): string[] {
  const imported = [...script.imports.values()]
    .flatMap(({ source }) => resolveImport(project, script.path, source) ?? [])
    .filter((path) => project.packageOf(path) === project.packageOf(script.path))
    .flatMap((path) => project.files.script(path) ?? []);
  const words: (string | undefined)[] = [];
  for (const { ast, text } of [script, ...imported]) {
    words.push(...(text.match(/(?<=\bexport (?:const|let|var|function|class) )\w+/g) ?? []));
    nodes.walk(ast, (node) => {
      if (node.type === 'ExportSpecifier') words.push(nodes.dottedName(node.exported));
      else if (!nodes.isMember(node)) words.push(nodes.stringValue(node) ?? nodes.keyName(node));
    });
  }
  return words.flatMap((word) =>
    word && !INITIALIZER_KEY.test(word) ? [word, dasherize(word)] : [],
  );
}

/** A computed part is taken to be a word that the code around it spells. */
const candidates = memoizeWeakly((home: EmberPackage): Set<string> => {
  const names = registryOf(home)
    .registrations()
    .computed.flatMap((site) =>
      keysOf(home.project, site).flatMap((key) => {
        if (typeof key === 'string') return key;
        const name = key.source.slice(1, -1).replaceAll('\\', '');
        if (!/^(helper|component):/.test(name)) return [];
        return wordsAround(home, site.script).map((word) => name.replaceAll('.*', () => word));
      }),
    );
  return new Set(names);
});

export function mayBeRegistered(home: EmberPackage, fullName: string): boolean {
  return candidates(home).has(fullName);
}
