// @ts-nocheck: é😀
import { make, Size, Tab } from './tab';

const tab = new Tab();
const delay = 1;
tab.close();
tab?.['close']();
tab.reveal();
tab.open(1);
tab.open({ wait: delay });
tab.open({ delay: 1, wait: 2 });
make({ wait: Size.Small });
export const { title: label } = tab;
