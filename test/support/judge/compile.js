// Compiles a project's scripts and templates as ember-cli does. Results are kept by their text.
import { createRequire } from 'node:module';
import { runInNewContext, Script } from 'node:vm';

const require = createRequire(import.meta.url);
const scripts = new Map();
const compilers = new Map();

/** The script gives a function of `require` and `exports`. */
export function compileScript(path, source) {
  const key = `${path}\n${source}`;
  if (!scripts.has(key)) {
    const typescript = [
      require('@babel/plugin-transform-typescript'),
      { allowDeclareFields: true },
    ];
    const { code } = require('@babel/core').transformSync(source, {
      filename: path,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      highlightCode: false,
      retainLines: true,
      plugins: [
        ...(path.endsWith('.ts') ? [typescript] : []),
        [require('@babel/plugin-proposal-decorators'), { legacy: true }],
        require('@babel/plugin-transform-class-properties'),
        require('@babel/plugin-transform-private-methods'),
        [require('@babel/plugin-transform-modules-commonjs'), { importInterop: 'none' }],
      ],
    });
    scripts.set(key, new Script(`(function (require, exports) {${code}\n})`, { filename: path }));
  }
  return scripts.get(key);
}

function loadCompiler(text) {
  const raised = [];
  // The compiler is its own copy of Ember, and tells of deprecations on the console only.
  const warn = (message) =>
    raised.push(...(/\[deprecation id: ([^\]]+)/.exec(message)?.slice(1) ?? []));
  const module = { exports: {}, require() {} };
  runInNewContext(text, { module, exports: module.exports, console: { ...console, warn } });
  const templates = new Map();
  return (source, options) => {
    const key = JSON.stringify([source, options]);
    if (!templates.has(key)) {
      raised.length = 0;
      const wire = module.exports.precompile(source, { ...options });
      templates.set(key, { wire, deprecations: [...raised] });
    }
    return templates.get(key);
  };
}

/** The template's wire format, as an expression, and the deprecations that compiling it raised. */
export function compileTemplate({ version, compiler }, source, options) {
  if (!compilers.has(version)) compilers.set(version, loadCompiler(compiler));
  return compilers.get(version)(source, options);
}
