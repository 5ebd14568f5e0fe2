import * as all from './lib';

all['fresh']();
import('./lib').then(({ fresh: old }) => old());
import('./lib').then((loaded) => loaded.fresh());
type Old = typeof import('./lib').fresh;
