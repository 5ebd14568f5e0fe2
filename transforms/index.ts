import { ember } from '../src/ember/family.js';
import type { EmberOptions } from '../src/ember/project/options.js';
import { jux } from '../src/jux/family.js';
import { libraries, type LibraryOptions } from '../src/libraries/family.js';
import type { Collection, Transform } from '../src/project/transform.js';
import bindAttrHelper from './ember-1/bind-attr-helper.js';
import bindAttr from './ember-1/bind-attr.js';
import blockParams from './ember-1/block-params.js';
import computedSyntax from './ember-1/computed-syntax.js';
import controllerNeeds from './ember-1/controller-needs.js';
import ember1Report from './ember-1/ember-1-report.js';
import emberRenames from './ember-1/ember-renames.js';
import legacyHelpers from './ember-1/legacy-helpers.js';
import positionalParams from './ember-1/positional-params.js';
import arrayExtensions from './ember/array-extensions.js';
import actionToOn from './ember/action-to-on.js';
import attrsToArgs from './ember/attrs-to-args.js';
import autoLocation from './ember/auto-location.js';
import builtInComponents from './ember/built-in-components.js';
import classBindings from './ember/class-bindings.js';
import coLocateTemplates from './ember/co-locate-templates.js';
import configReport from './ember/config-report.js';
import computedProperties from './ember/computed-properties.js';
import deprecationWorkflow from './ember/deprecation-workflow.js';
import edition from './ember/edition.js';
import ember3Report from './ember/ember-3-report.js';
import emberImports from './ember/ember-imports.js';
import hasBlock from './ember/has-block.js';
import implicitInjections from './ember/implicit-injections.js';
import implicitRouteModel from './ember/implicit-route-model.js';
import linkArguments from './ember/link-arguments.js';
import modelToArg from './ember/model-to-arg.js';
import namedArgs from './ember/named-args.js';
import namedImports from './ember/named-imports.js';
import nativeApplication from './ember/native-application.js';
import noImplicitThis from './ember/no-implicit-this.js';
import partials from './ember/partials.js';
import prototypeExtensions from './ember/prototype-extensions.js';
import removalsReport from './ember/removals-report.js';
import removedFunctions from './ember/removed-functions.js';
import routerService from './ember/router-service.js';
import sendAction from './ember/send-action.js';
import templateOnlyComponents from './ember/template-only-components.js';
import withToLet from './ember/with-to-let.js';
import juxContainerStyle from './jux/jux-container-style.js';
import customElements from './libraries/custom-elements.js';
import deprecatedImports from './libraries/deprecated-imports.js';
import markDeprecated from './libraries/mark-deprecated.js';
import removalsDue from './libraries/removals-due.js';

/** In the order they run. */
export const transforms: readonly Transform[] = [
  legacyHelpers,
  blockParams,
  bindAttrHelper,
  bindAttr,
  emberRenames,
  computedSyntax,
  positionalParams,
  controllerNeeds,
  classBindings,
  ember1Report,
  partials,
  prototypeExtensions,
  emberImports,
  namedImports,
  removedFunctions,
  autoLocation,
  routerService,
  implicitInjections,
  implicitRouteModel,
  nativeApplication,
  computedProperties,
  sendAction,
  attrsToArgs,
  hasBlock,
  noImplicitThis,
  withToLet,
  modelToArg,
  linkArguments,
  builtInComponents,
  arrayExtensions,
  actionToOn,
  coLocateTemplates,
  ember3Report,
  removalsReport,
  configReport,
  juxContainerStyle,
  namedArgs,
  templateOnlyComponents,
  edition,
  deprecationWorkflow,
  deprecatedImports,
  customElements,
  markDeprecated,
  removalsDue,
];

export const collection: Collection = { families: [ember, jux, libraries], transforms };

/** The options that the families bring. */
export type FamilyOptions = EmberOptions & LibraryOptions;
