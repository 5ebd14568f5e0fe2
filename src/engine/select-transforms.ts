import { transforms } from '../../transforms/index.js';
import { suggest, UsageError } from '../core/usage-error.js';
import type { Transform } from '../types.js';
import type { RunOptions } from './options.js';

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
  const selected = transforms.filter(
    (each) =>
      named?.includes(each) ?? ((only?.includes(each) ?? each.isDefault) && !skip?.includes(each)),
  );
  if (selected.length === 0)
    throw new UsageError('no transform is left to run. Check --only and --skip.');
  return selected;
}

/** An option that no selected transform reads would do nothing, in silence. */
export function refuseForeignOptions(given: RunOptions, selected: Transform[]): void {
  for (const key of new Set(transforms.flatMap(({ options }) => options ?? []))) {
    const takers = transforms.filter(({ options }) => options?.includes(key));
    if (given[key] === undefined || takers.some((taker) => selected.includes(taker))) continue;
    throw new UsageError(`--${key} goes with ${takers.map(({ name }) => name).join(' and ')}.`);
  }
}
