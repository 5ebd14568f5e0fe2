// What a link needs in the place of `bubbles=false`, `tagName` or `invokeAction`: one small file in the app.
import { memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { classesFor } from '../access/container.js';
import { appHelper } from '../app-helpers.js';
import { runningScripts, scriptsMatching } from '../classes/scripts.js';
import { newScript } from '../project/new-scripts.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { literalName } from '../send-action/values.js';
import type { TemplateContext } from '../template-transform.js';
import { IDS, type Verdict } from './built-in-arguments.js';
import { judgeListener, type BuiltIn } from './built-in-listeners.js';

export const LINK_ELEMENT = 'LinkElement';

const linkElement = (service: string): string => `import Component from '@ember/component';
import { computed } from '@ember/object';
import { ${service} } from '@ember/service';

// A link that is no <a>. It takes @tagName, @route, and @model or @models.
export default Component.extend({
  router: service(),
  classNameBindings: ['active', 'loading'],

  segments: computed('model', 'models.[]', function () {
    return 'model' in this ? [this.model] : this.models || [];
  }),

  loading: computed('segments', function () {
    return this.segments.some((model) => model === null || model === undefined);
  }),

  active: computed('loading', 'route', 'router.currentURL', 'segments', function () {
    let isReady = Boolean(this.router.currentURL) && !this.loading;
    return isReady && this.router.isActive(this.route, ...this.segments);
  }),

  click(event) {
    if (event.shiftKey || event.metaKey || event.altKey || event.ctrlKey || event.button) {
      return;
    }
    event.preventDefault();
    if (!this.loading) {
      this.router.transitionTo(this.route, ...this.segments);
    }
  },
});
`;

/** The edits that give the app this component, or undefined if its name means something else. */
function provide(home: EmberPackage, name: string, text: string): FileEdit[] | undefined {
  if (home.isAddon) return undefined;
  const registry = registryOf(home);
  const taken =
    registry.resolve('helper', name) ??
    registry.resolve('component', name) ??
    registry.resolve('component-template', name);
  if (!taken) return [newScript(home, `${home.root}/app/components/${name}.js`, text)];
  const words = (source = ''): string => source.replace(/\W/g, '');
  return words(home.project.files.read(taken)) === words(text) ? [] : undefined;
}

const reopened = memoizeWeakly((home: EmberPackage): string =>
  scriptsMatching(home, runningScripts(home), /(Component|Link\w*|Support)\.reopen\(/)
    .map(({ text }) => text)
    .join('\n'),
);

/** The router service writes default query params into the URL, where a link leaves them out. */
function mayHaveQueryParams(home: EmberPackage, route: string): boolean {
  const parts = `${route}.index`.split('.');
  return ['application', ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))]
    .flatMap((name) => [
      ...classesFor(home, 'controller', name),
      ...classesFor(home, 'route', name),
    ])
    .some(({ members }) => members.has('queryParams'));
}

/** The arguments that `<LinkElement>` reads as a link does, or that become attributes. */
const ON_ANY_ELEMENT =
  /^(tagName|route|models?|class|classNames|id|elementId|title|tabindex|data-test-.*)$/;

/** `route` is the link's route, where that is a literal and no query goes with it. */
export function judgeLinkArgument(
  builtIn: BuiltIn,
  key: string,
  route: string | undefined,
  context: TemplateContext,
): Verdict | undefined {
  const { tag, named } = builtIn;
  const { home, template, isStrict } = context;
  const value = named.get(key);
  if (tag !== 'LinkTo' || !value || isStrict || !home.targetVersion.atLeast('3.27'))
    return undefined;
  if (key === 'invokeAction' && !judgeListener(builtIn, key, context)) {
    const helper = appHelper(context, 'without-event');
    const verdict = helper && judgeListener(builtIn, key, context, helper.name);
    return verdict && { ...verdict, needs: helper?.fileEdits };
  }
  if (key === 'bubbles') {
    const literal = value.type === 'MustacheStatement' ? value.path : value;
    // A reopened link listens at the root until Ember 4, so a stopped click would never reach it.
    const isDelegated = !home.targetVersion.atLeast('4.0') && reopened(home) !== '';
    if (literal.type !== 'BooleanLiteral' || literal.value || isDelegated || named.has('target'))
      return undefined;
    const helper = appHelper(context, 'stop-click');
    if (!helper) return undefined;
    const quote = /\b(?:link-to|on|action) (['"])/.exec(template.text)?.[1] ?? '"';
    const modifier = `{{on ${quote}click${quote} (${helper.name})}}`;
    return { name: 'on bubbles', deprecation: IDS.other, modifier, needs: helper.fileEdits };
  }
  const isPlain = key === 'tagName' && /^(?!a$)[a-z]\w*$/.test(literalName(value) ?? '');
  if (!isPlain || route === undefined || mayHaveQueryParams(home, route)) return undefined;
  const isKept = (name: string): boolean =>
    ON_ANY_ELEMENT.test(name) || judgeListener(builtIn, name, context) !== undefined;
  if (![...named.keys()].every(isKept) || /activeClass|loadingClass/.test(reopened(home)))
    return undefined;
  const service = home.targetVersion.atLeast('4.1') ? 'service' : 'inject as service';
  const needs = provide(home, 'link-element', linkElement(service));
  return needs && { name: '@tagName', deprecation: IDS.tagName, needs };
}
