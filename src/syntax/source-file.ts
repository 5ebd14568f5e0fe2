import { attempt } from '../core/attempt.js';
import { applyEdits, sortEdits, type Edit } from '../core/edits.js';
import type { FileKind } from '../core/transform.js';
import { parseCss } from './css.js';
import { findEmbeddedTemplates, type HostedTemplate } from './embedded-templates.js';
import { parseJsonObject } from './json.js';
import { importEdits } from './script/editor/imports.js';
import { resolveEdits } from './script/editor/resolve.js';
import { Script, type NeighboursOf } from './script/script.js';
import { leavesValidPaths, withPathEdits } from './template/path-edits.js';
import { Template } from './template/template.js';

export const TEMPLATE_PATH = /\.(hbs|handlebars)$/i;

type NamedKind = Exclude<FileKind, 'text'>;

const EXTENSIONS: Record<NamedKind, RegExp> = {
  template: TEMPLATE_PATH,
  script: /\.([cm]?[jt]s|g[jt]s|[jt]sx|jux)$/i,
  manifest: /(^|\/)package\.json$/,
  metadata: /(^|\/)(metadata|(web|mobile)Metadata)\.json$/,
  html: /\.html?$/i,
  css: /\.css$/i,
  'preprocessed-css': /\.(s[ac]ss|less)$/i,
  component: /\.(vue|svelte)$/i,
  python: /\.py$/i,
};

const KINDS = Object.entries(EXTENSIONS) as [NamedKind, RegExp][];

export function kindOf(path: string): FileKind | undefined {
  return KINDS.find(([, extension]) => extension.test(path))?.[0];
}

type Templates = ReturnType<typeof findEmbeddedTemplates>;

export interface Round {
  /** Plain, sorted, and relative to the text before this round. */
  edits: Edit[];
  file: SourceFile;
}

/** One version of a file's text. It is parsed on demand, once for all transforms. */
export class SourceFile {
  readonly kind: FileKind | undefined;
  private parsedScript?: Script;
  private parsedTemplate?: Template;
  private parsedTemplates?: Templates;
  /** Makes the template from that of the version before. */
  private deriveTemplate?: () => Template;
  /** The templates that the version before held, whose trees serve where the text is the same. */
  private earlierTemplates?: Template[];

  constructor(
    /** Absolute, with `/`. */
    readonly path: string,
    readonly text: string,
    private readonly neighboursOf?: NeighboursOf,
  ) {
    this.kind = kindOf(path);
  }

  script(): Script {
    return (this.parsedScript ??= new Script(this.path, this.text, this.neighboursOf));
  }

  /** The whole text as one template. */
  template(): Template {
    this.parsedTemplate ??= this.deriveTemplate?.() ?? new Template(this.text);
    this.deriveTemplate = undefined;
    return this.parsedTemplate;
  }

  /** The file itself if it is a template, else the templates inside it. */
  templates(): Templates {
    return (this.parsedTemplates ??=
      this.kind === 'script'
        ? findEmbeddedTemplates(this.script(), this.earlierTemplates?.splice(0))
        : { templates: [wholeFile(this.template())], dynamicAt: [] });
  }

  /**
   * Applies edits, plain ones and those of a script's editor. A second round, where one is needed,
   * adds and drops imports. Throws as `withText` does.
   */
  withEdits(edits: readonly Edit[]): Round[] {
    if (this.kind !== 'script') return [this.round(edits)];
    const { plain, imports } = resolveEdits(this.script(), edits);
    const rounds = plain.length > 0 ? [this.round(plain)] : [];
    const file = rounds[0]?.file ?? this;
    const tidying = importEdits(this.script(), file.script(), plain, imports);
    return tidying.length > 0 ? [...rounds, file.round(tidying)] : rounds;
  }

  private round(edits: readonly Edit[]): Round {
    return { edits: sortEdits(edits), file: this.withPlainEdits(edits) };
  }

  /** Like `withText`, and quicker where only paths in a template change. */
  private withPlainEdits(edits: readonly Edit[]): SourceFile {
    const text = applyEdits(this.text, edits);
    const template = this.kind === 'template' && this.parsedTemplate;
    if (!template || !leavesValidPaths(template, edits)) return this.withText(text);
    const next = new SourceFile(this.path, text, this.neighboursOf);
    next.deriveTemplate = () => withPathEdits(template, edits, text);
    return next;
  }

  /** The next version of this file. Throws unless it parses in every way that this one did. */
  withText(text: string): SourceFile {
    const next = new SourceFile(this.path, text, this.neighboursOf);
    if (this.kind === 'script') {
      next.script();
      next.earlierTemplates = this.parsedTemplates?.templates.map(({ template }) => template);
    }
    if (this.path.endsWith('.json')) parseJsonObject(text);
    if (this.parsedTemplates ?? (this.kind === 'template' && attempt(() => this.templates())))
      next.templates();
    if (this.kind === 'css') parseCss(text);
    return next;
  }
}

function wholeFile(template: Template): HostedTemplate {
  return {
    template,
    toFileOffset: (offset) => offset,
    toFileEdit: (edit) => edit,
    isStrict: false,
  };
}
