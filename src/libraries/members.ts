// The members that a file's classes, objects, types and components declare.
import type * as t from '@babel/types';
import { dottedName, isCall, keyName, stringValue, unwrap } from '../syntax/script/nodes.js';
import type { Script } from '../syntax/script/script.js';
import { functionIn, topLevelOf } from './symbols.js';

export interface Members {
  own: t.Node[];
  /** The names of what it takes more members from. A type with no name gives an empty one. */
  bases: string[];
}

const baseName = (node: t.Node): string =>
  node.type === 'TSQualifiedName' ? node.right.name : (dottedName(node) ?? '');

const join = (parts: Members[]): Members => ({
  own: parts.flatMap(({ own }) => own),
  bases: parts.flatMap(({ bases }) => bases),
});

export const memberName = (member: t.Node): string | undefined =>
  member.type === 'TSEnumMember'
    ? (dottedName(member.id) ?? stringValue(member.id))
    : keyName(member);

/** The members of a component are its props. */
export function membersOf(script: Script, owner: string): Members {
  const declarationsOf = (name: string): t.Node[] =>
    topLevelOf(script)
      .filter((each) => each.name === name)
      .map(({ node }) => node);
  return join(
    declarationsOf(owner).flatMap((node) => {
      const props = /^[A-Z]/.test(owner) ? propsTypeOf(node) : undefined;
      if (!props) return membersIn(node);
      const named =
        props.type === 'TSTypeReference' ? declarationsOf(baseName(props.typeName)) : [];
      return (named.length > 0 ? named : [props]).map(membersIn);
    }),
  );
}

function membersIn(node: t.Node): Members {
  switch (node.type) {
    case 'VariableDeclarator':
      return node.init ? membersIn(unwrap(node.init)) : { own: [], bases: [''] };
    case 'ClassDeclaration':
    case 'ClassExpression':
      return { own: node.body.body, bases: node.superClass ? [baseName(node.superClass)] : [] };
    case 'ObjectExpression':
      return {
        own: node.properties,
        bases: node.properties.flatMap((each) =>
          'argument' in each ? baseName(each.argument) : [],
        ),
      };
    case 'TSInterfaceDeclaration':
      return {
        own: node.body.body,
        bases: (node.extends ?? []).map(({ expression }) => baseName(expression)),
      };
    case 'TSTypeLiteral':
    case 'TSEnumDeclaration':
      return { own: node.members, bases: [] };
    case 'TSTypeAliasDeclaration':
    case 'TSParenthesizedType':
      return membersIn(node.typeAnnotation);
    case 'TSIntersectionType':
    case 'TSUnionType':
      return join(node.types.map(membersIn));
    case 'TSTypeReference': {
      const name = baseName(node.typeName);
      const [inner] = node.typeParameters?.params ?? [];
      return inner && /^(Readonly|Partial|Required|PropsWithChildren)$/.test(name)
        ? membersIn(inner)
        : { own: [], bases: [name] };
    }
    default:
      return { own: [], bases: [''] };
  }
}

const annotationOf = (node: t.Node | undefined): t.TSType | undefined =>
  node && 'typeAnnotation' in node && node.typeAnnotation?.type === 'TSTypeAnnotation'
    ? node.typeAnnotation.typeAnnotation
    : undefined;

/** From the first parameter, `FC<Props>` or `forwardRef<Element, Props>`. */
function propsTypeOf(node: t.Node): t.TSType | undefined {
  const fn = functionIn(node);
  const [first] = fn?.params ?? [];
  const stated = annotationOf(first?.type === 'AssignmentPattern' ? first.left : first);
  if (stated || !fn || node.type !== 'VariableDeclarator') return stated;
  const declared = annotationOf(node.id);
  if (declared?.type === 'TSTypeReference') return declared.typeParameters?.params[0];
  for (let call: t.Node | null | undefined = node.init; isCall(call); call = call.arguments[0])
    if (call.typeParameters) return call.typeParameters.params.at(-1);
  return undefined;
}
