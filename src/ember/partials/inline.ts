// The text that takes the place of a `{{partial}}`, with the partials inside it inlined too.
import { attempt } from '../../core/attempt.js';
import { applyEdits, type Edit } from '../../core/edits.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { hasOwnLine, isPreformatted, splice } from '../../syntax/template/splice.js';
import { binderOf, type Call } from '../../syntax/template/template-index.js';
import { Template } from '../../syntax/template/template.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { KEYWORDS, STATEMENT_KEYWORDS } from '../templates/built-ins.js';
import type { TemplateSite } from '../templates/sites.js';
import { partialName } from '../templates/template-users.js';
import { choiceOf, type Choice } from '../templates/name-choices.js';
import * as lookup from './lookup.js';

export interface Obstacle {
  reason:
    | 'partial-not-found'
    | 'computed-partial'
    | 'recursive-partial'
    | 'partial-name-clash'
    | 'unmovable-partial';
  message: string;
}

interface Surroundings {
  home: EmberPackage;
  /** The file that the text ends up in, and then each partial on the way to this call. */
  trail: string[];
  isExact: boolean;
}

export function inline({ home, file, template }: TemplateSite, call: Call): Edit | Obstacle {
  return inlineCall(template, call, { home, trail: [file.path], isExact: false });
}

function inlineCall(template: Template, call: Call, outer: Surroundings): Edit | Obstacle {
  const { node, place } = call;
  if (node.type !== 'MustacheStatement' || place !== 'content' || node.params.length !== 1)
    return { reason: 'unmovable-partial', message: 'Ember does not take `partial` in this form.' };
  const choice = choiceOf(node.params[0]);
  if (choice === undefined)
    return { reason: 'computed-partial', message: 'The name of the partial is computed.' };
  const around = { ...outer, isExact: outer.isExact || isPreformatted(template, node) };
  const isSpread = !around.isExact && hasOwnLine(template, node);
  const body =
    typeof choice === 'string' && choice !== ''
      ? bodyOf(choice, around)
      : expand(new Template(branches(template, choice, isSpread)), around);
  if (typeof body !== 'string') return body;
  const parsed = attempt(() => new Template(body));
  const clash = parsed && capturedName(parsed, call, around.home);
  if (clash) {
    const message = `\`${clash}\` means one thing in the partial, and is a local name here.`;
    return { reason: 'partial-name-clash', message };
  }
  return (
    (parsed && splice(template, node, body, around.isExact)) ?? {
      reason: 'unmovable-partial',
      message: 'The white space around the partial would render differently.',
    }
  );
}

/** Blocks that hold one `{{partial}}` for each name. */
function branches(template: Template, choice: Choice, isSpread: boolean): string {
  const step = /^[ \t]+(?=\S)/m.exec(template.text)?.[0] ?? '  ';
  const linesOf = (each: Choice): string[] => {
    if (typeof each === 'string') return each ? [`{{partial ${JSON.stringify(each)}}}`] : [];
    const [yes = [], no = []] = [each.yes, each.no].map((branch) =>
      linesOf(branch).map((line) => (isSpread ? step + line : line)),
    );
    const open = `{{#${each.keyword} ${template.source(each.test)}}}`;
    return [open, ...yes, ...(no.length > 0 ? ['{{else}}', ...no] : []), `{{/${each.keyword}}}`];
  };
  return linesOf(choice).join(isSpread ? '\n' : '');
}

function bodyOf(name: string, around: Surroundings): string | Obstacle {
  const { home, trail } = around;
  const { project } = home;
  const registered = lookup
    .containerNames(home)
    .find((each) => each.isRegistered && each.name === partialName(name));
  if (registered) {
    const message = `${project.relative(registered.path)} registers the partial \`${name}\` by hand.`;
    return { reason: 'partial-not-found', message };
  }
  const path = lookup.partialFile(home, name);
  const isForTestsOnly =
    path?.startsWith(`${home.root}/tests/`) && lookup.isPublished(home, trail[0] ?? '');
  if (!path || isForTestsOnly)
    return { reason: 'partial-not-found', message: `No file holds the partial \`${name}\`.` };
  const shown = project.relative(path);
  if (trail.includes(path))
    return { reason: 'recursive-partial', message: `${shown} includes itself.` };
  const template = project.files.template(path);
  if (!template) return { reason: 'unmovable-partial', message: `${shown} does not parse.` };
  // ember-css-modules looks these classes up in the styles of the file that holds them.
  if (/\blocal-class\b/.test(template.text))
    return { reason: 'unmovable-partial', message: `${shown} has local classes of its own.` };
  const body = expand(template, { ...around, trail: [...trail, path] });
  return typeof body === 'string' || body.reason === 'recursive-partial'
    ? body
    : { ...body, message: `In ${shown}: ${body.message}` };
}

function expand(template: Template, around: Surroundings): string | Obstacle {
  const edits: Edit[] = [];
  for (const call of lookup.partialCallsOf(template)) {
    if (isIgnoredAt(template.text, template.span(call.node.path).start))
      return { reason: 'unmovable-partial', message: 'A comment keeps a partial inside it.' };
    const result = inlineCall(template, call, around);
    if ('reason' in result) return result;
    edits.push(result);
  }
  return applyEdits(template.text, edits);
}

/** A partial reads its caller's block params as values, but never takes one for a helper or a tag. */
function capturedName(
  { index }: Template,
  { scope }: Call,
  home: EmberPackage,
): string | undefined {
  const registry = registryOf(home);
  const reference = index.references.find(({ isFree, head, path, role, call }) => {
    if (!isFree || !scope.binds(head)) return false;
    if (!binderOf(scope, head) || KEYWORDS.has(head) || STATEMENT_KEYWORDS.has(head))
      return !binderOf(scope, head) || (role !== 'argument' && path.tail.length === 0);
    if (path.tail.length > 0 || role === 'argument') return false;
    if (role === 'callee') return true;
    // As an attribute's value, a block param wins. As content, it comes last.
    return (
      call.place === 'content' &&
      (registry.isHelper(head) || registry.isComponent(head) || /^(input|textarea)$/.test(head))
    );
  });
  const element = index.elements.find(
    ({ node, scope: inner }) => !inner.binds(node.tag) && scope.binds(node.tag),
  );
  return reference?.head ?? element?.node.tag;
}
