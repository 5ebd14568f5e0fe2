import type { Transform } from '../src/types.js';
import attrsToArgs from './attrs-to-args.js';
import builtInComponents from './built-in-components.js';
import classBindings from './class-bindings.js';
import deprecationWorkflow from './deprecation-workflow.js';
import edition from './edition.js';
import ember3Report from './ember-3-report.js';
import hasBlock from './has-block.js';
import juxContainerStyle from './jux-container-style.js';
import modelToArg from './model-to-arg.js';
import namedArgs from './named-args.js';
import noImplicitThis from './no-implicit-this.js';
import templateOnlyComponents from './template-only-components.js';
import withToLet from './with-to-let.js';

/** In the order they run. */
export const transforms: readonly Transform[] = [
  classBindings,
  attrsToArgs,
  hasBlock,
  noImplicitThis,
  withToLet,
  modelToArg,
  builtInComponents,
  ember3Report,
  juxContainerStyle,
  namedArgs,
  templateOnlyComponents,
  edition,
  deprecationWorkflow,
];
