import * as all from './lib';

all['old']();
import('./lib').then(({ old }) => old());
import('./lib').then((loaded) => loaded.old());
type Old = typeof import('./lib').old;
