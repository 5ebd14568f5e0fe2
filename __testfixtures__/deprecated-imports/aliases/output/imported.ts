import { Shape, type AnyShape, type Shapes } from './kit';

export const form = new Shape();
export let any: AnyShape | Shapes<1>;
