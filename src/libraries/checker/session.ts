// The user's programs in the checker, as they are and as edits would leave them.
import type { API, Diagnostic, Project as TypeProject, Snapshot } from 'typescript-7/sync';
import { memoize } from '../../core/lazy.js';
import type { Project } from '../../project/project.js';
import { configsFor, isCheckable, type Config } from './configs.js';
import { whileWaiting } from './native.js';

export type Texts = ReadonlyMap<string, string>;

/** These comments would hide a deprecation or a new error. The length stays, and so do all offsets. */
const unmuted = (text: string): string =>
  text.replace(/(?<=(?:\/\/|\/\*)[\s/*]*)@(?=ts-(?:nocheck|ignore))/g, ' ');

export class Session {
  private readonly configs: Config[];
  private readonly snapshot: Snapshot;
  private readonly homes = new Map<string, Config>();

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
    return home && this.snapshot.getConfiguredProject(home.path);
  }

  private readonly suggestions = memoize((config: Config) =>
    byFile(
      this.snapshot
        .getConfiguredProject(config.path)
        ?.program.getSuggestionDiagnostics(config.visited),
    ),
  );

  /** Checks the visited files, and gives `chore` the paths of each program in the meantime. */
  check(chore: (visited: string[], loaded: readonly string[]) => void): void {
    for (const config of this.configs) {
      const loaded = this.snapshot.getConfiguredProject(config.path)?.program.getSourceFileNames();
      if (loaded) whileWaiting(this.api, () => chore(config.visited, loaded));
      this.suggestions(config);
    }
  }

  suggestionsIn(path: string): Diagnostic[] {
    const home = this.homes.get(path);
    return (home && this.suggestions(home).get(path)) ?? [];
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
