// What a file is to Ember's resolver, judged by its path within a source tree.

export type ModuleType =
  'component' | 'component-template' | 'controller' | 'helper' | 'modifier' | 'route' | 'template';

export interface EmberModule {
  type: ModuleType;
  name: string;
  /** A template beside its class in `components/`. Alone, it is always template-only. */
  isColocated?: boolean;
}

const TEMPLATE_EXTENSION = /\.(hbs|handlebars|emblem)$/i;
const MODULE_EXTENSION = /(?<!\.d)\.(hbs|handlebars|emblem|g?[jt]s|[cm]js|coffee|js\.es6)$/i;

export const isTemplatePath = (path: string): boolean => TEMPLATE_EXTENSION.test(path);
export const withoutExtension = (path: string): string => path.replace(MODULE_EXTENSION, '');

/** `path` is relative to a tree such as `app/`, and `podPrefix` is a folder in that tree. */
export function classify(
  path: string,
  podPrefix: string,
  exists: (path: string) => boolean = () => false,
): EmberModule | undefined {
  if (!MODULE_EXTENSION.test(path)) return undefined;
  const bare = withoutExtension(path);
  const [, folder, rest = ''] = /^([^/]+)\/(.*)$/s.exec(bare) ?? [];
  const unnested = rest.replace(/\/index$/, '');
  switch (folder) {
    case 'templates':
      if (isRoutePod(bare, exists)) break;
      return rest.startsWith('components/') && !isRouteOnly(rest, exists)
        ? { type: 'component-template', name: unnested.replace(/^components\//, '') }
        : { type: 'template', name: rest };
    case 'components':
      if (/\/(component|template)$/.test(rest)) break;
      return isTemplatePath(path)
        ? { type: 'component-template', name: unnested, isColocated: true }
        : { type: 'component', name: unnested };
    case 'helpers':
      return isTemplatePath(path) ? undefined : { type: 'helper', name: unnested };
    case 'modifiers':
      return { type: 'modifier', name: unnested };
    case 'routes':
    case 'controllers':
      if (/\/(route|controller|template|component)$/.test(rest)) break;
      return { type: folder === 'routes' ? 'route' : 'controller', name: rest };
  }
  return classifyPod(bare.startsWith(`${podPrefix}/`) ? bare.slice(podPrefix.length + 1) : bare);
}

/** A route may itself be called `templates`, and then has its pods in that folder. */
function isRoutePod(bare: string, exists: (path: string) => boolean): boolean {
  const folder = /^(.*)\/(route|controller|template)$/s.exec(bare)?.[1];
  const classes = ['route.js', 'route.ts', 'controller.js', 'controller.ts'];
  return folder !== undefined && classes.some((name) => exists(`${folder}/${name}`));
}

/** A route may also be called `components`, as in a style guide. */
function isRouteOnly(name: string, exists: (path: string) => boolean): boolean {
  const has = (stem: string): boolean => exists(`${stem}.js`) || exists(`${stem}.ts`);
  return (has(`routes/${name}`) || has(`controllers/${name}`)) && !has(name);
}

function classifyPod(path: string): EmberModule | undefined {
  const match = /^(components\/)?(.+)\/(component|template|route|controller|helper)$/s.exec(path);
  if (!match) return undefined;
  const [, inComponents, name = '', type] = match;
  return {
    type: inComponents && type === 'template' ? 'component-template' : (type as ModuleType),
    name,
  };
}

/** `Shop::CartBadge` → `shop/cart-badge`. */
export function componentNameOfTag(tag: string): string {
  return tag
    .replaceAll('::', '/')
    .replace(/(?<=[A-Za-z0-9])[A-Z]/g, '-$&')
    .toLowerCase();
}

/** The name that ember-resolver looks for, at its most lenient. Helpers and modifiers keep their capitals and dots. */
export function normalizeName(type: ModuleType, name: string): string {
  if (!/[A-Z_. ]/.test(name)) return name;
  if (type === 'helper' || type === 'modifier') return name.replaceAll('_', '-');
  return name
    .replaceAll('.', '/')
    .replace(/(?<=[a-z\d])[A-Z]/g, '-$&')
    .replace(/[ _]/g, '-')
    .toLowerCase();
}
