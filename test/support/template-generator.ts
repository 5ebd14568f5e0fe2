// Random Ember 3 templates, in which a few names are properties, helpers, components and block
// params all at once.
import fc from 'fast-check';

/** Each name is a property. `tone` is a helper too, and `x-box` a component. */
export const NAMES = ['item', 'tone', 'x-box', 'user'];

const template = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const name = fc.constantFrom(...NAMES);
const local = fc.constantFrom('item', 'tone', 'user');
const path = fc.oneof(
  name,
  template`${local}.length`,
  template`this.${name}`,
  fc.constant('attrs.given'),
);
const keywordNamed = fc.constantFrom('action', 'input', 'hash');
const condition = fc.oneof(
  path,
  fc.constantFrom('isOff', 'none', 'hasBlock', '(hasBlock "inverse")'),
);
const argument = fc.oneof(
  path,
  keywordNamed,
  template`(if ${condition} ${path} "no")`,
  template`(concat ${path} "-")`,
);

const leaf = fc.oneof(
  template`{{${path}}}`,
  template`{{{${path}}}}`,
  template`{{concat ${argument} ${argument}}}`,
  template`<i title={{${path}}} class="a {{${path}}}"></i>`,
  template`<XBox @a={{${path}}} />`,
  template`{{x-echo a=${argument}}}`,
  template`{{x-echo classBinding="${local}:yes:no isOff::calm :wide"}}`,
  template`{{input value=${argument} title=${argument}}}`,
  template`{{link-to ${path} "index" title=${argument}}}`,
  template`<!-- {{${name}}} -->\\{{${name}}}<br>`,
);

export const templates = fc.letrec((tie) => ({
  body: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((nodes) => nodes.join('|')),
  node: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    leaf,
    template`{{#if ${condition}}}${tie('body')}{{else if ${condition}}}${tie('body')}{{/if}}`,
    template`{{#each ${fc.constantFrom('rows', 'none')} as |${local}|}}${tie('body')}{{else}}${tie('body')}{{/each}}`,
    template`{{#with ${condition} as |${local}|}}${tie('body')}{{else}}${tie('body')}{{/with}}`,
    template`{{#let ${argument} as |${local}|}}${tie('body')}{{/let}}`,
    template`<XBox @a={{${path}}} as |${local}|>${tie('body')}</XBox>`,
  ),
})).body;
