// @ts-nocheck: é😀
import { make, Size, Tab } from './tab';

const tab = new Tab();
const delay = 1;
tab.shut();
tab?.['shut']();
tab.reveal();
tab.open(1);
tab.open({ delay });
tab.open({ delay: 1, wait: 2 });
make({ delay: Size.Tiny });
export const { label } = tab;
