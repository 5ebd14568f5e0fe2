// Turns the modules that a run names into transforms of the engine.
import { isModulePath, type OwnOptions } from '../core/own-options.js';
import { kept, manual, type Usage } from '../core/usage.js';
import type { Collection, OwnTransform } from '../project/transform.js';
import { Lines } from '../syntax/lines.js';
import { kindOf, type SourceFile } from '../syntax/source-file.js';
import type { Call } from './call.js';
import { loadModule, type OwnModule } from './load.js';
import { parserChooser } from './parsers.js';
import {
  rewriteEmbedded,
  rewriteScript,
  rewriteTemplate,
  rewriteText,
  type Rewrite,
} from './rewrite.js';

type Options = OwnOptions & {
  cwd: string;
  transforms?: string[];
  dryRun?: boolean;
  check?: boolean;
};

const REASONS = {
  reported: 'The transform reported this. Read its message.',
  'dynamic-template': 'Make the change in this template by hand.',
  'same-tree': 'Nothing needs doing. Use a formatter if you want the new layout.',
};
type Reason = keyof typeof REASONS;

/** Those that jscodeshift reads by default, and TypeScript's other two. */
const SCRIPT_EXTENSIONS = ['js', 'jsx', 'es6', 'es', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];
const TEMPLATE_EXTENSIONS = ['hbs', 'handlebars'];

/** `collection`, and each module among `options.transforms`. Loading a module runs its code. */
export async function withOwnTransforms(
  options: Options,
  collection: Collection,
): Promise<Collection> {
  const own: OwnTransform[] = [];
  for (const name of new Set(options.transforms?.filter(isModulePath)))
    own.push(toTransform(await loadModule(name, options.cwd), options));
  return { ...collection, own };
}

function toTransform(module: OwnModule, options: Options): OwnTransform {
  const { name } = module;
  const given = options.extensions?.map((each) => each.replace(/^\./, '').toLowerCase());
  const isForTemplates =
    module.type === 'hbs' || (given?.every((each) => TEMPLATE_EXTENSIONS.includes(each)) ?? false);
  const extensions = given ?? (isForTemplates ? TEMPLATE_EXTENSIONS : SCRIPT_EXTENSIONS);
  const readsAllScripts = isForTemplates && !extensions.some((each) => isScript(`.${each}`));
  const parserFor = parserChooser(module, options);
  const moduleOptions = {
    dry: Boolean(options.dryRun || options.check),
    extensions: extensions.join(),
    parser: options.parser ?? 'babel',
    transform: module.path,
    ...options.transformOptions,
  };

  function rewriteByKind(call: Call, file: SourceFile): Promise<Rewrite> {
    if (isScript(file.path))
      return isForTemplates ? rewriteEmbedded(call, file) : rewriteScript(call, file);
    const isTemplate = isForTemplates || file.kind === 'template';
    return isTemplate ? rewriteTemplate(call, file.text) : rewriteText(call, file);
  }

  return {
    kind: 'own',
    name,
    summary: `Ran the team's own transform ${name}`,
    deprecations: [],
    isDefault: false,
    reasons: REASONS,
    reads: (path) =>
      path !== module.path &&
      (extensions.some((each) => path.toLowerCase().endsWith(`.${each}`)) ||
        (readsAllScripts && kindOf(path) === 'script')),
    async rewrite(file) {
      const reports: Usage<Reason>[] = [];
      const counts = new Map<string, number>();
      const call: Call = {
        module,
        path: file.path,
        parser: () => parserFor(file.path),
        options: moduleOptions,
        report: (message) => void reports.push(manual(0, 'reported', String(message))),
        stats(key, quantity) {
          const added = typeof quantity === 'number' ? quantity : 1;
          counts.set(String(key), (counts.get(String(key)) ?? 0) + added);
        },
      };
      const result = await withCodemodCliOptions(options, () => rewriteByKind(call, file));
      return { usages: [...toUsages(result, file, name), ...reports], counts };
    },
  };
}

function isScript(path: string): boolean {
  return kindOf(path) === 'script' || /\.es6?$/i.test(path);
}

/** A module that is built on codemod-cli reads its options from the environment. */
async function withCodemodCliOptions<T>(options: Options, action: () => Promise<T>): Promise<T> {
  if (!options.transformOptions || 'CODEMOD_CLI_ARGS' in process.env) return action();
  process.env.CODEMOD_CLI_ARGS = JSON.stringify(options.transformOptions);
  return action().finally(() => delete process.env.CODEMOD_CLI_ARGS);
}

/** Each changed line is a finding. Nothing says which edits need each other, so all are one usage. */
function toUsages(
  { edits, isReprinted, unreadAt = [] }: Rewrite,
  { text }: SourceFile,
  name: string,
): Usage<Reason>[] {
  const unread = unreadAt.map((at) =>
    manual(
      at,
      'dynamic-template',
      `This template is built at run time, so ${name} cannot read it.`,
    ),
  );
  const lines = new Lines(text);
  const starts = edits.map(({ start }) => [lines.positionOf(start).line, start] as const);
  const [at, ...alsoAt] = [...new Map(starts.reverse()).values()].reverse();
  if (at !== undefined)
    return [
      { status: 'fixed', at, alsoAt, message: `${name} rewrites this line.`, edits },
      ...unread,
    ];
  if (!isReprinted) return unread;
  return [kept(0, 'same-tree', `${name} changed only the layout of this file.`), ...unread];
}
