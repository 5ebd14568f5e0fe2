// What a container's options and calls set, in the order in which they run.
import type * as t from '@babel/types';
import * as nodes from '../syntax/script/nodes.js';
import { bindingAt } from '../syntax/script/query.js';
import type { Script } from '../syntax/script/script.js';
import { constantValue } from '../syntax/script/values.js';
import type { Container, MethodCall } from './containers.js';

/** Each layout feature with its CSS property, in the order of the output. */
export const PROPERTIES = {
  direction: 'flex-direction',
  gap: 'gap',
  wrap: 'flex-wrap',
  align: 'align-items',
  justify: 'justify-content',
  padding: 'padding',
};

export type Feature = keyof typeof PROPERTIES;

export const FEATURES = Object.keys(PROPERTIES) as Feature[];

export interface Setting {
  name: Feature | 'style';
  /** The option, or the name of the method. */
  node: t.Node;
  value?: t.Node;
  /** Undefined for an option. */
  method?: MethodCall;
  isSynced?: boolean;
}

const isSettable = (name: string | undefined): name is Setting['name'] =>
  name === 'style' || Object.hasOwn(PROPERTIES, name ?? '');

const isUndefined = (script: Script, node: t.Node): boolean =>
  nodes.dottedName(node) === 'undefined' && !bindingAt(script, node, 'undefined');

export function optionsOf({ creation }: Container): t.Node | undefined {
  const options = creation?.arguments.find(
    (node, index) => index === 1 || node.type === 'SpreadElement',
  );
  return options && nodes.dottedName(options) !== 'undefined' ? options : undefined;
}

export function settingsOf(script: Script, container: Container): Setting[] {
  const given = optionsOf(container);
  const options = given && constantValue(script, given);
  const fromOptions = (options?.type === 'ObjectExpression' ? options.properties : []).flatMap(
    (node): Setting[] => {
      const name = nodes.keyName(node);
      return isSettable(name) ? [{ name, node, value: nodes.memberValue(node) }] : [];
    },
  );
  const fromCalls = container.calls.flatMap((method): Setting[] => {
    const [value] = method.call?.arguments ?? [];
    const node = method.member.property;
    const isSynced = method.name === 'sync';
    const name = isSynced && value ? nodes.stringValue(constantValue(script, value)) : method.name;
    // `.wrap(undefined)` is `.wrap()`.
    if (name === 'wrap' && value && isUndefined(script, value)) return [{ name, node, method }];
    return isSettable(name) ? [{ name, node, value, method, isSynced }] : [];
  });
  return [...fromOptions, ...fromCalls];
}

/** The part of the options that may set layout in a way that cannot be moved. */
export function opaqueOptions(script: Script, container: Container): t.Node | undefined {
  const given = optionsOf(container);
  const options = given && constantValue(script, given);
  if (!given || options?.type !== 'ObjectExpression') return given;
  const isShared = options !== nodes.unwrap(given);
  return options.properties.find((property) => {
    const name = nodes.keyName(property);
    return (
      name === undefined || (isSettable(name) && (isShared || property.type !== 'ObjectProperty'))
    );
  });
}
