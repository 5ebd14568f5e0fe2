// How the router service treats query params otherwise than a route or a controller does.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import type { EmberPackage } from '../project/package.js';
import { queryParamsOn } from './route-map.js';

export type QueryParamObstacle = 'default-query-params' | 'reloads-model' | 'renamed-query-param';

/** The edits that keep a transition's query params working. `given` is undefined where it is unseen. */
export function adaptQueryParams(
  home: EmberPackage,
  script: Script,
  given: t.Node[] | undefined,
): Edit[] | QueryParamObstacle {
  const values = given?.map((each) => constantValue(script, each));
  const [first] = values ?? [];
  const start = first?.type === 'TemplateLiteral' ? first.quasis[0]?.value.raw : undefined;
  const name = nodes.stringValue(first);
  if (name === '' || (name ?? start)?.startsWith('/')) return [];
  const params = queryParamsOn(home, name);
  if (!home.targetVersion.atLeast('4.3') && params.some(({ hasDefault }) => hasDefault))
    return 'default-query-params';
  // The service hands defaults to the transition. 6.12 still takes them for changes, and 7.4 does not.
  if (!home.targetVersion.atLeast('7.4') && params.some((each) => each.refreshesFromDefault))
    return 'reloads-model';

  // The service wants a param's name in the URL, where the old methods also took the property's.
  const renamed = params.filter(({ property, urlKey }) => property !== urlKey);
  const passed = nodes.propertyValue(values?.at(-1), 'queryParams');
  if (!passed || renamed.length === 0) return [];
  const object = constantValue(script, passed);
  if (object.type !== 'ObjectExpression') return 'renamed-query-param';
  const edits: Edit[] = [];
  for (const member of object.properties) {
    const key = nodes.keyName(member);
    const param = renamed.find(({ property }) => property === key);
    if (key !== undefined && !param) continue;
    const isInline = object === passed && values?.at(-1) === given?.at(-1);
    const isAgreed = params.every((each) => each.property !== key || each.urlKey === param?.urlKey);
    if (!param?.urlKey || !isInline || !isAgreed) return 'renamed-query-param';
    edits.push(editorOf(script).renameMember(member, param.urlKey));
  }
  return edits;
}
