export let a: Legacy.Element | globalThis.Legacy.Element | Modern.Legacy.Element;
export interface B extends Legacy.Element {}
