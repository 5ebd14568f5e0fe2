// `@model` is renewed with the outlets, even where the route's model stays the same.
import { changedInPlace } from '../classes/in-place-changes.js';
import { routesOf } from '../routing/route-map.js';
import type { Place, TemplateSite } from '../templates/sites.js';
import { classesFor } from './container.js';
import { routesAbove } from './missing-model.js';
import { rendersAtAnyTime } from './render-calls.js';

/** By a move among the routes below, a new model above, or a change of any outlet. */
export function isModelRenewed({ home, template }: TemplateSite, name: string): boolean {
  const getsNewModel = (above: string): boolean =>
    routesOf(home).some((each) => each.name === above && /[:*]/.test(each.path ?? ':')) ||
    classesFor(home, 'route', above).some(({ parts }) =>
      parts.some(({ script, node }) => /\brefresh(Model)?\b/.test(script.source(node))),
    );
  return (
    template.index.calls.some((call) => /outlet$|^partial$/.test(call.name ?? '')) ||
    routesOf(home).some(({ parent }) => (parent?.name ?? 'application') === name) ||
    routesAbove(home, name).some(getsNewModel) ||
    rendersAtAnyTime(home)
  );
}

/** A change inside the model that the page misses, and that a renewal would show. */
export function unseenModelChange(site: TemplateSite, name: string): Place | undefined {
  const classes = (['controller', 'route'] as const).flatMap((type) =>
    classesFor(site.home, type, name),
  );
  const place = changedInPlace(classes, 'model') ?? changedInPlace(classes, 'currentModel');
  return place && isModelRenewed(site, name) ? place : undefined;
}
