import { isModulePath } from '../core/own-options.js';
import { suggest, UsageError } from '../core/usage-error.js';
import type { AnyTransform, Collection, Transform } from '../project/transform.js';
import { familyOptions, type EngineOptions } from './options.js';

export function transformNamed(
  name: string,
  { transforms }: Collection,
  alsoSuggest: string[] = [],
): Transform {
  const found = transforms.find((transform) => transform.name === name);
  if (found) return found;
  if (isModulePath(name))
    throw new UsageError(
      `unknown transform "${name}". A module of your own runs only with -t, or among the transforms of run().`,
    );
  const names = [...transforms.map((transform) => transform.name), ...alsoSuggest];
  const hint = suggest(name, names, 'Run "undeprecate list" to see them all.');
  throw new UsageError(`unknown transform "${name}". ${hint}`);
}

/** The transforms of a run, in run order. */
export function selectTransforms(options: EngineOptions, collection: Collection): Transform[] {
  const [named, only, skip] = [options.transforms, options.only, options.skip].map((names) =>
    names?.map((name) => transformNamed(name, collection)),
  );
  const selected = collection.transforms.filter(
    (each) =>
      named?.includes(each) ?? ((only?.includes(each) ?? each.isDefault) && !skip?.includes(each)),
  );
  if (selected.length === 0)
    throw new UsageError('no transform is left to run. Check --only and --skip.');
  return selected;
}

/** Like `selectTransforms`, with the team's own. Each stands where it was named among ours. */
export function selectWithOwn(options: EngineOptions, collection: Collection): AnyTransform[] {
  const { own = [] } = collection;
  if (own.length === 0) return selectTransforms(options, collection);
  const selected: AnyTransform[] = [];
  const names: string[] = [];
  const takeOurs = (): void => {
    if (names.length > 0)
      selected.push(...selectTransforms({ transforms: names.splice(0) }, collection));
  };
  for (const name of new Set(options.transforms)) {
    const module = own.find((each) => each.name === name);
    if (module) {
      takeOurs();
      selected.push(module);
    } else names.push(name);
  }
  takeOurs();
  return selected;
}

/** An option that no selected transform reads would do nothing, in silence. */
export function refuseForeignOptions(
  given: object,
  selected: AnyTransform[],
  collection: Collection,
): void {
  const values = new Map<string, unknown>(Object.entries(given));
  for (const [key, { flag }] of familyOptions(collection)) {
    const takers = collection.transforms.filter(
      (each) => 'options' in each && each.options.includes(key),
    );
    const isTaken = takers.length === 0 || takers.some((taker) => selected.includes(taker));
    if (isTaken || values.get(key) === undefined) continue;
    const names = takers.map(({ name }) => name).join(' and ');
    throw new UsageError(`${flag.replace(/ .*/, '')} goes with ${names}.`);
  }
}
