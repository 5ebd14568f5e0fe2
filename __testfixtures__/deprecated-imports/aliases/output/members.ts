import { kit } from './index';

export const form = new kit.Shape();
export let any: kit.AnyShape;
