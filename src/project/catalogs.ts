// `catalog:` ranges, which pnpm, Yarn and Bun keep at the root of a workspace.
import { attempt } from '../core/attempt.js';
import { lazyPackage } from '../core/lazy.js';
import { dig } from '../syntax/json.js';
import { ParseError } from '../syntax/parse-error.js';
import { BrokenFileError, type Files } from './files.js';
import { upwardsFrom } from './paths.js';

const yaml = lazyPackage<typeof import('yaml')>('yaml');

/** The range that `catalog:` or `catalog:name` stands for in the package at `root`. */
export function catalogRange(files: Files, root: string, name: string, range: string): unknown {
  const catalog = range.slice('catalog:'.length).trim() || 'default';
  for (const folder of upwardsFrom(root)) {
    const manifest = attempt(() => files.json(`${folder}/package.json`));
    const holders = [
      readYaml(files, `${folder}/pnpm-workspace.yaml`),
      readYaml(files, `${folder}/.yarnrc.yml`),
      manifest?.workspaces,
      manifest,
    ];
    for (const holder of holders) {
      const found =
        dig(holder, 'catalogs', catalog, name) ??
        (catalog === 'default' ? dig(holder, 'catalog', name) : undefined);
      if (found !== undefined) return found;
    }
  }
  return range;
}

function readYaml(files: Files, path: string): unknown {
  const text = files.read(path);
  if (text === undefined) return undefined;
  // Every scalar stays text, or the version 3.20 would be read as the number 3.2.
  const document = yaml().parseDocument(text, { schema: 'failsafe' });
  const [error] = document.errors;
  if (!error) return document.toJS();
  const cause = `invalid YAML: ${error.message.replace(/ at line .*/s, '')}`;
  throw new BrokenFileError(path, text, new ParseError(cause, error.pos[0]));
}
