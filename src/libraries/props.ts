// The props that a component's types declare, read from their syntax.
import type * as t from '@babel/types';
import { dottedName, isCall, isFunction, keyName, unwrap } from '../syntax/script/nodes.js';
import type { Script } from '../syntax/script/script.js';
import type { Declaration } from './declaration.js';
import { readJsdoc } from './jsdoc.js';
import type { Definition, Symbols } from './symbols.js';

/** Each prop, with its deprecation if it has one. */
export type Props = Map<string, Declaration | undefined>;

/** What the type parameters in scope stand for. */
type Bindings = Map<string, () => Props>;

export function propsOf(symbols: Symbols, component: Definition): Props {
  const trail = new Set<t.Node>();
  const merge = (all: Props[]): Props =>
    new Map([
      ...all.flatMap((props) => [...props]),
      ...all.flatMap((props) => [...props].filter(([, deprecation]) => deprecation)),
    ]);

  function ofDefinition({ script, nodes }: Definition, given: (() => Props)[]): Props {
    return merge(
      nodes
        .filter((node) => !trail.has(node))
        .map((node) => {
          const isGeneric =
            node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration';
          const declared = (isGeneric && node.typeParameters?.params) || [];
          const bindings: Bindings = new Map(
            declared.map(({ name }, index) => [name, given[index] ?? ((): Props => new Map())]),
          );
          trail.add(node);
          const props = read(script, node, bindings);
          trail.delete(node);
          return props;
        }),
    );
  }

  function read(script: Script, node: t.Node | null | undefined, bindings: Bindings): Props {
    const of = (...parts: (t.Node | null | undefined)[]): Props =>
      merge(parts.map((part) => read(script, part, bindings)));
    function reference(
      name: string,
      parameters: t.Node[] = [],
      target = symbols.local(script, name),
    ): Props {
      const [subject, keys] = parameters;
      if (name === 'Omit' || name === 'Pick') {
        const names = keys
          ? [...script.source(keys).matchAll(/['"](.*?)['"]/g)].map(([, key]) => key)
          : [];
        return new Map(
          [...of(subject)].filter(([key]) => names.includes(key) === (name === 'Pick')),
        );
      }
      // React's own types are wrappers: whatever props they have come from their arguments.
      const isWrapper = !target || /\/@types\/react\//.test(target.script.path);
      return (
        bindings.get(name)?.() ??
        (isWrapper
          ? /Ref(Attributes|Object)?$/.test(name)
            ? of()
            : of(...parameters)
          : ofDefinition(
              target,
              parameters.map((each) => () => of(each)),
            ))
      );
    }

    switch (node?.type) {
      case 'TSPropertySignature':
      case 'TSMethodSignature':
        return new Map([[keyName(node) ?? '', readJsdoc(script, node, keyName(node) ?? '')]]);
      case 'TSTypeLiteral':
        return of(...node.members);
      case 'TSInterfaceDeclaration':
        return new Map([...of(...(node.extends ?? [])), ...of(...node.body.body)]);
      case 'TSIntersectionType':
      case 'TSUnionType':
        return of(...node.types);
      case 'TSConditionalType':
        return of(node.trueType, node.falseType);
      case 'TSTypeAliasDeclaration':
      case 'TSTypeAnnotation':
      case 'TSParenthesizedType':
        return of(node.typeAnnotation);
      case 'TSFunctionType':
      case 'TSCallSignatureDeclaration':
        return of(annotationOf(node.parameters[0]));
      case 'TSDeclareFunction':
        return of(annotationOf(node.params[0]));
      case 'TSTypeReference':
        return reference(script.source(node.typeName), node.typeParameters?.params);
      case 'TSExpressionWithTypeArguments':
        return reference(script.source(node.expression), node.typeParameters?.params);
      case 'TSTypeQuery':
        return reference(script.source(node.exprName));
      case 'TSImportType': {
        const name = node.qualifier ? script.source(node.qualifier) : 'default';
        return reference(
          name,
          node.typeParameters?.params,
          symbols.imported(script.path, node.argument.value, name),
        );
      }
      case 'VariableDeclarator':
        return of(annotationOf(node.id) ?? (node.init && unwrap(node.init)));
      case 'ClassDeclaration':
        return of(node.superTypeParameters?.params[0]);
      case 'Identifier':
        return reference(node.name);
      default:
        if (isFunction(node)) return of(annotationOf(node.params[0]));
        if (!isCall(node)) return new Map();
        return of(
          node.arguments[0],
          /forwardRef$/.test(dottedName(node.callee) ?? '')
            ? node.typeParameters?.params[1]
            : node.typeParameters?.params[0],
        );
    }
  }

  return ofDefinition(component, []);
}

function annotationOf(node: t.Node | undefined): t.Node | undefined {
  if (node?.type === 'AssignmentPattern') return annotationOf(node.left);
  return node && 'typeAnnotation' in node ? (node.typeAnnotation ?? undefined) : undefined;
}
