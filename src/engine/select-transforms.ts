import { transforms } from '../../transforms/index.js';
import type { Transform } from '../types.js';
import type { RunOptions } from './options.js';
import { suggest, UsageError } from './usage-error.js';

export function transformNamed(name: string, alsoSuggest: string[] = []): Transform {
  const found = transforms.find((transform) => transform.name === name);
  if (found) return found;
  const names = [...transforms.map((transform) => transform.name), ...alsoSuggest];
  const hint = suggest(name, names, 'Run "undeprecate list" to see them all.');
  throw new UsageError(`unknown transform "${name}". ${hint}`);
}

/** The transforms of a run, in run order. */
export function selectTransforms(options: RunOptions): Transform[] {
  const [named, only, skip] = [options.transforms, options.only, options.skip].map((names) =>
    names?.map((name) => transformNamed(name)),
  );
  return transforms.filter(
    (each) =>
      named?.includes(each) ?? ((only?.includes(each) ?? each.isDefault) && !skip?.includes(each)),
  );
}
