import { manual, type Usage } from '../../src/core/usage.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import { transitionsOf, type Obstacle } from '../../src/ember/routing/router-plan.js';
import { METHODS, NAMES_METHOD } from '../../src/ember/routing/transitions.js';
import { scriptTransform, together } from '../../src/ember/script-transform.js';
import { containerOf } from '../../src/ember/services/declare.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { classesFor } from '../../src/ember/access/container.js';
import { renderersOf } from '../../src/ember/templates/renderers.js';
import { EMBER_TOO_OLD } from '../../src/ember/version-gate.js';
import { isMember } from '../../src/syntax/script/nodes.js';
import { spanOf } from '../../src/syntax/script/script.js';

const description = {
  name: 'router-service',
  summary: 'transitionTo, replaceWith, transitionToRoute, replaceRoute → the router service',
  deprecations: ['routing.transition-methods'],
  isDefault: true,
  reasons: {
    'default-query-params':
      'Before Ember 4.3 the service writes default query params into the URL. Run this again on 4.3 or later, or with --ember-version 4.3.',
    'reloads-model':
      'Before Ember 7.4 the service loads the model of such a route again. Run this again with --ember-version 7.4, or call the service yourself if that does no harm.',
    'renamed-query-param':
      'The service takes a query param only by its name in the URL. Pass that name, and call the service yourself.',
    'unknown-receiver':
      'If this object is a route or a controller, inject the router service and call that.',
    overridden:
      'The class or a subclass has its own version of the method, or its own target. Move that logic, then call the router service.',
    stubbed:
      'A test replaces the method in a way that cannot move. Call the router service, and stub that in the test.',
    'in-engine':
      "An engine's route names are relative, and the router service's are not. Use ember-engines-router-service.",
    'unusual-form':
      'The method is passed as a value here, and not called. Pass a function that calls the router service instead.',
    ...EMBER_TOO_OLD,
  },
};

const CAUSES: Record<Obstacle, string> = {
  'default-query-params': 'may lead to a route whose query params have default values',
  'reloads-model': 'may lead to a route with `refreshModel` on a query param that has a default',
  'renamed-query-param': 'may pass a query param that has another name in the URL',
  'unknown-receiver': 'is called on an object that cannot be given the service for certain',
  overridden: "may not be Ember's own method here",
  stubbed: 'is replaced by a test',
  'in-engine': 'is called in an engine',
  'unusual-form': 'is used as a value',
  'ember-too-old': 'needs the router service of Ember 2.15, and in a native class 3.10',
};

const inScripts = scriptTransform({
  ...description,
  kind: 'spanning',
  trigger: NAMES_METHOD,
  suits: ({ home, file }) => isAppScript(containerOf(home), file.path),
  findInScript({ home, file }) {
    const uses = transitionsOf(containerOf(home)).filter(({ script }) => script.path === file.path);
    return uses.map(({ node, method, obstacle, fileEdits }): Usage<Obstacle> => {
      const at = spanOf(isMember(node) ? node.property : node).start;
      if (obstacle) return manual(at, obstacle, `\`${method}\` ${CAUSES[obstacle]}.`);
      const message = `\`${method}\` → the router service's \`${METHODS.get(method)?.becomes}\``;
      // Calls that a test stubs move together.
      const group = fileEdits.some(({ path }) => /[-_.]test\.\w+$/.test(path)) ? file : undefined;
      return { status: 'fixed', at, message, fileEdits, group };
    });
  },
});

const inTemplates = templateTransform({
  ...description,
  trigger: /\b(transitionToRoute|replaceRoute)\b/,
  findInTemplate: (context) =>
    context.template.index.references.flatMap(({ path }) => {
      const method = /^(?:this\.)?(transitionToRoute|replaceRoute)$/.exec(path.original)?.[1];
      const isEmbers =
        method !== undefined &&
        renderersOf(context.project, context.file.path)
          .flatMap((each) =>
            each.kind === 'route' ? classesFor(context.home, 'controller', each.name) : [],
          )
          .some(({ members }) => !members.has(method));
      const at = context.template.span(path).start;
      return isEmbers ? manual(at, 'unusual-form', `\`${method}\` is used as a value.`) : [];
    }),
});

export default together(inScripts, inTemplates);
