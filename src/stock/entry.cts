// jscodeshift has Babel compile all that is loaded after it, which breaks ES modules.
import type { stockTransform } from './adapter.js';

for (const [path, loaded] of Object.entries(require.cache)) {
  if (/@babel.register.lib.index\.c?js$/.test(path))
    (loaded?.exports as { revert?: () => void }).revert?.();
}

export = module.require('./adapter.js') as { stockTransform: typeof stockTransform };
