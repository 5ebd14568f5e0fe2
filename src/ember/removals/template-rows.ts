// What Ember 6 removed from templates, and has no fix here.
import { classOf } from '../classes/classes.js';
import { registryOf } from '../project/registry.js';
import type { TemplateRow } from '../report-rows.js';

export const TEMPLATE_ROWS: Record<string, TemplateRow> = {
  'template-place': {
    deprecation: 'component-template-resolving',
    what: 'A component template that is found by its name',
    advice:
      'Move the template beside its class, under the same file name. A subclass then inherits it.',
    trigger: /(?:)/,
    find({ file, home, template, runs }) {
      if (runs('co-locate-templates')) return [];
      const module = file.kind === 'template' ? home.moduleAt(file.path) : undefined;
      if (module?.type !== 'component-template' || module.isColocated) return [];
      // A template that its class imports as `layout` needs no resolver. An addon's always is.
      if (file.path.startsWith(`${home.root}/addon/`) && !home.isEngine) return [];
      const own = registryOf(home).resolve('component', module.name);
      return own && classOf(home.project, own).members.has('layout') ? [] : [template.ast];
    },
  },
};
