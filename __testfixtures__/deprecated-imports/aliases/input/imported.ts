import { Form, type AnyShape, type Shapes } from './kit';

export const form = new Form();
export let any: AnyShape | Shapes<1>;
