// The user's programs in the checker, as they are and as edits would leave them.
import type { API, Diagnostic, Project as TypeProject, Snapshot } from 'typescript-7/sync';
import { memoize } from '../../core/lazy.js';
import type { Project } from '../../project/project.js';
import { apis } from './answers.js';
import { configsFor, isCheckable, type Config } from './configs.js';
import { askAhead } from './native.js';

export type Texts = ReadonlyMap<string, string>;

interface Diagnostics {
  suggestions: readonly Diagnostic[];
  errors: Diagnostic[];
}

/** These comments would hide a deprecation or a new error. The length stays, and so do all offsets. */
const unmuted = (text: string): string =>
  text.replace(/(?<=(?:\/\/|\/\*)[\s/*]*)@(?=ts-(?:nocheck|ignore))/g, ' ');

const FIRST_LEAD = 8;
const LONGEST_LEAD = 200;

export class Session {
  private readonly configs: Config[];
  private readonly snapshot: Snapshot;
  private readonly homes = new Map<string, Config>();
  private askedAhead = 0;

  constructor(
    private readonly api: API,
    project: Project,
    private readonly texts: Texts,
  ) {
    this.configs = configsFor(api, project, [...texts.keys()].filter(isCheckable));
    for (const config of this.configs)
      for (const path of config.roots) this.homes.set(path, config);
    for (const config of this.configs)
      for (const path of config.visited) this.homes.set(path, config);
    this.snapshot = this.open(new Map(), this.configs);
  }

  /** Every file of the user's programs, visited or not. */
  get paths(): string[] {
    return [...this.homes.keys()];
  }

  projectOf(path: string): TypeProject | undefined {
    const home = this.homes.get(path);
    const project = home && this.snapshot.getConfiguredProject(home.path);
    if (project) apis.set(project.checker, this.api);
    return project;
  }

  /**
   * Has the checker work on the files that come next, while we work on those that it has done. It
   * shares its time among all open questions, so the lead starts small and grows.
   */
  checkAhead(paths: string[], done: number): void {
    const next = paths.slice(this.askedAhead, done + Math.min(FIRST_LEAD + done, LONGEST_LEAD));
    this.askedAhead += next.length;
    askAhead(this.api, () => next.forEach((path) => this.diagnose(path)));
  }

  readonly diagnosticsIn = memoize((path: string): Diagnostics => this.diagnose(path));

  private diagnose(path: string): Diagnostics {
    if (!this.homes.has(path)) return { suggestions: [], errors: [] };
    const program = this.projectOf(path)?.program;
    if (!program) throw new Error(`TypeScript could not load ${this.homes.get(path)?.path}`);
    return {
      suggestions: program.getSuggestionDiagnostics(path),
      errors: [...program.getSyntacticDiagnostics(path), ...program.getSemanticDiagnostics(path)],
    };
  }

  /** The errors in `paths`, once the files in `changed` hold those texts. */
  errors(paths: string[], changed: Texts = new Map()): Map<string, Diagnostic[]> {
    const homes = new Set(paths.map((path) => this.homes.get(path)));
    const configs = this.configs.filter((config) => homes.has(config));
    const snapshot = changed.size > 0 ? this.open(changed, configs) : this.snapshot;
    const errors = configs.flatMap((config) => {
      const own = paths.filter((path) => this.homes.get(path) === config);
      const program = snapshot.getConfiguredProject(config.path)?.program;
      if (!program) throw new Error(`TypeScript could not load ${config.path}`);
      return [...program.getSyntacticDiagnostics(own), ...program.getSemanticDiagnostics(own)];
    });
    if (snapshot !== this.snapshot) snapshot.dispose();
    return byFile(errors);
  }

  private open(changed: Texts, configs: Config[]): Snapshot {
    const files = Object.fromEntries([
      ...[...this.texts, ...changed].map(([path, text]) => [path, unmuted(text)] as const),
      ...configs.map(({ path, text }) => [path, text] as const),
    ]);
    return this.api.createSnapshot({
      fileSystem: { kind: 'layer', files },
      openProjects: configs.map(({ path }) => path),
    });
  }
}

function byFile(diagnostics: readonly Diagnostic[] = []): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const path = diagnostic.fileName ?? '';
    groups.set(path, groups.get(path) ?? []);
    groups.get(path)?.push(diagnostic);
  }
  return groups;
}
