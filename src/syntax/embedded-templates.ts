// Templates inside scripts: the `hbs` tag and call, `precompileTemplate`, and `<template>`.
import type * as t from '@babel/types';
import type { Edit } from '../core/edits.js';
import { groupBy } from '../core/groups.js';
import { ParseError } from './parse-error.js';
import * as nodes from './script/nodes.js';
import { bindingAt, findNodes, mayBeLocal, parentOf } from './script/query.js';
import { spanOf, type Script } from './script/script.js';
import { cook, escapeForQuote } from './script/string-literal.js';
import type { TemplateTag } from './script/template-tags.js';
import { constantValue } from './script/values.js';
import { Template } from './template/template.js';

/** A template, and how it sits in its file. */
export interface HostedTemplate {
  template: Template;
  toFileOffset: (offset: number) => number;
  toFileEdit: (edit: Edit) => Edit;
  /** In strict mode no name is looked up at run time, and none falls back to `this`. */
  isStrict: boolean;
  /** The class that holds a `<template>`. */
  hostClass?: t.Class;
  /** The script pairs it with `templateOnly()`. */
  isTemplateOnly?: boolean;
}

const COMPILERS: Record<string, string[]> = {
  'ember-cli-htmlbars': ['hbs'],
  'htmlbars-inline-precompile': ['default', 'hbs'],
  'ember-cli-htmlbars-inline-precompile': ['default', 'hbs'],
  '@ember/template-compilation': ['precompileTemplate'],
};

export const MAY_EMBED_TEMPLATES = /htmlbars|@ember\/template-compilation|<template/;

type Parse = (text: string, isSupplied: (name: string) => boolean) => Template;

/** Each of `earlier` lends its tree to one template that has the same text. */
export function findEmbeddedTemplates(
  script: Script,
  earlier: Template[] = [],
): {
  templates: HostedTemplate[];
  /** Where a template is put together at run time, so that its text cannot be read. */
  dynamicAt: number[];
} {
  const unused = groupBy(earlier, ({ text }) => [text]);
  const parse: Parse = (text, isSupplied) =>
    new Template(text, isSupplied, unused.get(text)?.pop()?.ast);
  const templates = script.templateTags.map((tag) => fromTag(script, tag, parse));
  const dynamicAt: number[] = [];
  const importsCompiler = [...script.imports.values()].some(({ source }) =>
    Object.hasOwn(COMPILERS, source),
  );
  if (!importsCompiler) return { templates, dynamicAt };
  const calls = [
    ...findNodes(script, 'TaggedTemplateExpression'),
    ...findNodes(script, 'CallExpression'),
  ].filter((node) => {
    const local = compilerLocal(script, 'tag' in node ? node.tag : node.callee);
    if (local === undefined) return false;
    return !mayBeLocal(script, local) || bindingAt(script, node, local)?.kind === 'module';
  });
  for (const node of calls.sort((a, b) => spanOf(a).start - spanOf(b).start)) {
    const [literal, given] = 'tag' in node ? [node.quasi] : node.arguments;
    const options = given && resolved(script, given);
    if (!literal || nodes.stringValue(literal) === undefined || hidesScope(script, options))
      dynamicAt.push(spanOf(node).start);
    else templates.push(fromLiteral(script, literal, options, parentOf(script, node), parse));
  }
  return { templates, dynamicAt };
}

/** The imported name through which `callee` reaches a template compiler. */
function compilerLocal(script: Script, callee: t.Node): string | undefined {
  const [local = '', member, ...rest] = nodes.dottedName(callee)?.split('.') ?? [];
  const imported = script.imports.get(local);
  if (!imported || rest.length > 0 || (imported.name === '*') !== (member !== undefined)) return;
  return COMPILERS[imported.source]?.includes(member ?? imported.name) ? local : undefined;
}

function fromLiteral(
  script: Script,
  literal: t.Node,
  options: t.Node | undefined,
  parent: t.Node | undefined,
  parse: Parse,
): HostedTemplate {
  const source = script.source(literal);
  const { text, toRaw } = cook(source.slice(1, -1));
  const start = spanOf(literal).start + 1;
  const strictMode = nodes.propertyValue(options, 'strictMode');
  const supplied = suppliedNames(script, options);
  const pairedWith = nodes.isCall(parent) ? parent.arguments[1] : undefined;
  return {
    ...host(
      parse,
      text,
      (name) => supplied.has(name),
      (offset) => start + toRaw(offset),
      (inserted) => escapeForQuote(inserted, source.charAt(0)),
    ),
    isStrict: strictMode?.type === 'BooleanLiteral' && strictMode.value,
    isTemplateOnly:
      nodes.isCall(pairedWith) &&
      script.imports.get(nodes.calleeName(pairedWith) ?? '')?.source ===
        '@ember/component/template-only',
  };
}

function resolved(script: Script, node: t.Node): t.Node {
  return node.type === 'Identifier' ? constantValue(script, node) : nodes.unwrap(node);
}

function scopesIn(script: Script, options: t.Node | undefined): t.Node[] {
  return ['scope', 'locals']
    .flatMap((key) => nodes.propertyValue(options, key) ?? [])
    .map((value) => resolved(script, value));
}

/** Whether the options may supply names that cannot be read. */
function hidesScope(script: Script, options: t.Node | undefined): boolean {
  if (!options) return false;
  if (
    options.type !== 'ObjectExpression' ||
    options.properties.some(({ type }) => type === 'SpreadElement')
  )
    return true;
  return scopesIn(script, options).some(
    (scope) =>
      !nodes.someNode(scope, ({ type }) => /^(Object|Array)Expression$/.test(type)) ||
      nodes.someNode(scope, ({ type }) => type === 'SpreadElement'),
  );
}

/** The names in `scope: () => ({ a })`, `scope: { a }` or `locals: ['a']`. */
function suppliedNames(script: Script, options: t.Node | undefined): Set<string | undefined> {
  const names = new Set<string | undefined>();
  for (const value of scopesIn(script, options)) {
    nodes.walk(value, (node) => {
      if (node.type === 'ObjectProperty') names.add(nodes.keyName(node));
      else names.add(node.type === 'Identifier' ? node.name : nodes.stringValue(node));
      return node.type !== 'ObjectProperty';
    });
  }
  return names;
}

function fromTag(
  script: Script,
  { start, end, content, isClassMember }: TemplateTag,
  parse: Parse,
): HostedTemplate {
  let mask: t.Node = script.ast.program;
  let hostClass: t.Class | undefined;
  nodes.walk(script.ast.program, (node) => {
    if (spanOf(node).start > start || spanOf(node).end < end) return false;
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') hostClass = node;
    mask = node;
    return true;
  });
  const hosted = host(
    parse,
    script.text.slice(content.start, content.end),
    (name) => script.imports.has(name) || bindingAt(script, mask, name) !== undefined,
    (offset) => content.start + offset,
    (inserted) => inserted,
  );
  return { ...hosted, isStrict: true, hostClass: isClassMember ? hostClass : undefined };
}

function host(
  parse: Parse,
  text: string,
  isSupplied: (name: string) => boolean,
  toFileOffset: (offset: number) => number,
  escape: (inserted: string) => string,
): Omit<HostedTemplate, 'isStrict'> {
  try {
    return {
      template: parse(text, isSupplied),
      toFileOffset,
      toFileEdit: (edit) => ({
        start: toFileOffset(edit.start),
        end: toFileOffset(edit.end),
        text: escape(edit.text),
      }),
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new ParseError(error.message, toFileOffset(error.offset));
  }
}
