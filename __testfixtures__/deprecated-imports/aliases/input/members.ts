import { kit } from './index';

export const form = new kit.Form();
export let any: kit.AnyShape;
