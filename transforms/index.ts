import type { Transform } from '../src/types.js';
import attrsToArgs from './attrs-to-args.js';
import hasBlock from './has-block.js';
import juxContainerStyle from './jux-container-style.js';
import noImplicitThis from './no-implicit-this.js';

/** In the order they run. */
export const transforms: readonly Transform[] = [
  attrsToArgs,
  hasBlock,
  noImplicitThis,
  juxContainerStyle,
];
