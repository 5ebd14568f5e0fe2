// A template together with where it stands, for analyses that go from one template to the next.
import type { ASTv1 } from '@glimmer/syntax';
import { attempt } from '../../core/attempt.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { MAY_EMBED_TEMPLATES, type HostedTemplate } from '../../syntax/embedded-templates.js';
import { kindOf } from '../../syntax/source-file.js';
import type { EmberPackage, EmberProject } from '../project/package.js';

/** A transform's `TemplateContext` is one. */
export interface TemplateSite extends Pick<HostedTemplate, 'template' | 'toFileOffset'> {
  file: { path: string };
  /** The package whose resolver gives names their meaning: for an addon's template, the app. */
  home: EmberPackage;
}

/** A file, and an offset in it. */
export interface Place {
  file: string;
  at: number;
}

export function placeOf({ file, template, toFileOffset }: TemplateSite, node: ASTv1.Node): Place {
  return { file: file.path, at: toFileOffset(template.span(node).start) };
}

const hostedIn = memoizeWeakly(({ files }: EmberProject) =>
  memoize((path: string): Omit<TemplateSite, 'file' | 'home'>[] | undefined => {
    const text = files.read(path) ?? '';
    if (kindOf(path) === 'template') {
      const template = files.template(path);
      return template && [{ template, toFileOffset: (offset) => offset }];
    }
    if (path.endsWith('.emblem')) return undefined;
    if (kindOf(path) !== 'script' || !MAY_EMBED_TEMPLATES.test(text)) return [];
    return attempt(() => files.source(path)?.templates().templates);
  }),
);

const sites = memoizeWeakly((home: EmberPackage) =>
  memoize((path: string): TemplateSite[] =>
    (hostedIn(home.project)(path) ?? []).map((hosted) => ({ ...hosted, file: { path }, home })),
  ),
);

/** The file itself if it is a template, else the templates inside it. */
export function sitesIn(home: EmberPackage, path: string): TemplateSite[] {
  return sites(home)(path);
}

export function isUnreadable(project: EmberProject, path: string): boolean {
  return hostedIn(project)(path) === undefined;
}
