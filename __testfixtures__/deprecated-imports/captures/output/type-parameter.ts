import type { Shape as Form } from './lib';

export const pair = <Shape,>(a: Shape, b: Form) => [a, b];
