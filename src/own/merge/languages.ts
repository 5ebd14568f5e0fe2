// What counts as the tree of a script and of a template. All else is layout.
import type { Span } from '../../core/edits.js';
import { Script } from '../../syntax/script/script.js';
import { Template } from '../../syntax/template/template.js';
import { COMMENT, type Language, type Outline } from './shape.js';

interface Node extends Partial<Span> {
  [member: string]: unknown;
  type: string;
  range?: [number, number];
  extra?: { parenthesized?: boolean };
}

const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.type === 'string';

function placeOf({ start, end, range }: Node): Span {
  return { start: start ?? range?.[0] ?? 0, end: end ?? range?.[1] ?? 0 };
}

/** The members that hold nodes become children, and the others the label. */
function outlineOf(
  node: Node,
  role: string,
  isLayout: (member: string) => boolean,
  convert: (child: Node, role: string) => Outline[],
): Outline {
  const children: Outline[] = [];
  let label = '';
  for (const [member, value] of Object.entries(node)) {
    if (member === 'type' || value === undefined || isLayout(member)) continue;
    const items: unknown[] = Array.isArray(value) ? value : [value];
    for (const [index, item] of items.entries()) {
      if (isNode(item)) for (const child of convert(item, member)) children.push(child);
      else {
        const isNumeric = typeof item === 'number' || typeof item === 'bigint';
        label += `${member}${index}=${isNumeric ? String(item) : JSON.stringify(item)} `;
      }
    }
  }
  return { type: node.type, role, ...placeOf(node), label, children };
}

const SCRIPT_LAYOUT = /^(start|end|loc|range|extra|raw|tokens|errors|sourceType|\w*[cC]omments)$/;
const SCRIPT_VERBATIM = /^(TemplateElement|(String|Directive)?Literal)$/;

/** JSX drops the white space around a line end, so that is layout. */
function jsxText(node: Node, role: string, text: string): Outline[] {
  const label = String(node.value)
    .replace(/^[ \t]*\n[ \t\n]*|[ \t]*\n[ \t\n]*$/g, '')
    .replace(/[ \t]*\n[ \t\n]*/g, ' ');
  if (label === '') return [];
  const { start, end } = placeOf(node);
  const [before = '', after = ''] = [/^[ \t]*\n[ \t\n]*/, /[ \t]*\n[ \t\n]*$/].map(
    (edge) => edge.exec(text.slice(start, end))?.[0],
  );
  const place = { start: start + before.length, end: end - after.length };
  return [{ type: node.type, role, ...place, label: JSON.stringify(label), children: [] }];
}

function scriptOutline(file: Node, text: string, templateTags: Span[]): ReturnType<Language> {
  const tagEnds = new Map(templateTags.map(({ start, end }) => [start, end]));
  const isLayout = (member: string): boolean => SCRIPT_LAYOUT.test(member);
  function convert(node: Node, role: string): Outline[] {
    if (node.type === 'JSXText') return jsxText(node, role, text);
    const { start, end } = placeOf(node);
    if (tagEnds.get(start) === end) {
      const label = JSON.stringify(text.slice(start, end));
      return [{ type: node.type, role, start, end, label, children: [], isVerbatim: true }];
    }
    const outline = outlineOf(node, role, isLayout, convert);
    outline.isVerbatim = SCRIPT_VERBATIM.test(node.type);
    outline.isParenthesized = node.extra?.parenthesized ?? false;
    return [outline];
  }
  const comments = ((file.comments ?? []) as Node[]).map(placeOf).map((place): Outline => {
    const words = text.slice(place.start, place.end).replace(/\n[ \t]*/g, '\n');
    const label = JSON.stringify(words.replace(/[ \t]+$/gm, ''));
    return { type: COMMENT, role: COMMENT, ...place, label, children: [] };
  });
  const program = isNode(file.program) ? file.program : file;
  return { root: outlineOf(program, '', isLayout, convert), comments };
}

export function scriptLanguage(path: string): Language {
  return (text) => {
    const { ast, templateTags } = new Script(path, text);
    return scriptOutline(ast as unknown as Node, text, templateTags);
  };
}

/** For a dialect that only the transform's own parser reads. */
export function foreignLanguage(parse: (text: string) => unknown): Language {
  return (text) => {
    const file = parse(text);
    if (!isNode(file)) throw new Error('the parser gave no tree');
    // Flow's parser returns its errors.
    const [error] = (file.errors ?? []) as { message: string }[];
    if (error) throw new Error(error.message);
    return scriptOutline(file, text, []);
  };
}

export const templateLanguage: Language = (text) => {
  function outline(node: Node, role: string): Outline {
    // The name and the block params of a tag are in the label already.
    const isTag = node.type === 'ElementNode';
    const isLayout = (member: string): boolean =>
      /^(start|end|head)$/.test(member) ||
      (member === 'path' && isTag) ||
      (member === 'params' && (isTag || node.type === 'Block'));
    const labels: string[] = [];
    const result = outlineOf(node, role, isLayout, (child, member) => {
      const inner = outline(child, member);
      if (child.type !== 'Block' && child.type !== 'Hash') return [inner];
      // Glimmer gives these two no reliable place, so their parent holds their children.
      labels.push(`${member}(${inner.label})`);
      return inner.children.map((each) => ({ ...each, role: member }));
    });
    result.label += labels.join();
    result.isVerbatim = /^(TextNode|StringLiteral|\w*CommentStatement)$/.test(node.type);
    if (node.type === 'AttrNode')
      result.end = result.start + text.slice(result.start, result.end).trimEnd().length;
    return result;
  }
  return { root: outline(new Template(text).ast as unknown as Node, ''), comments: [] };
};
