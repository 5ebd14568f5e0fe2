import type { Shape as Form } from './lib';

export const same = <Form,>(a: Form) => a;
export let form: Form;
