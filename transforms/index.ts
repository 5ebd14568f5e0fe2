import type { Transform } from '../src/types.js';
import attrsToArgs from './attrs-to-args.js';
import bindAttr from './bind-attr.js';
import blockParams from './block-params.js';
import builtInComponents from './built-in-components.js';
import classBindings from './class-bindings.js';
import computedSyntax from './computed-syntax.js';
import controllerNeeds from './controller-needs.js';
import customElements from './custom-elements.js';
import deprecatedImports from './deprecated-imports.js';
import deprecationWorkflow from './deprecation-workflow.js';
import edition from './edition.js';
import ember1Report from './ember-1-report.js';
import ember3Report from './ember-3-report.js';
import emberRenames from './ember-renames.js';
import hasBlock from './has-block.js';
import juxContainerStyle from './jux-container-style.js';
import legacyHelpers from './legacy-helpers.js';
import markDeprecated from './mark-deprecated.js';
import modelToArg from './model-to-arg.js';
import namedArgs from './named-args.js';
import noImplicitThis from './no-implicit-this.js';
import positionalParams from './positional-params.js';
import removalsDue from './removals-due.js';
import templateOnlyComponents from './template-only-components.js';
import withToLet from './with-to-let.js';

/** In the order they run. */
export const transforms: readonly Transform[] = [
  legacyHelpers,
  blockParams,
  bindAttr,
  emberRenames,
  computedSyntax,
  positionalParams,
  controllerNeeds,
  classBindings,
  ember1Report,
  ember3Report,
  attrsToArgs,
  hasBlock,
  noImplicitThis,
  withToLet,
  modelToArg,
  builtInComponents,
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
