import type ignore from 'ignore';
import { existsSync } from 'node:fs';
import { lazyPackage } from '../core/lazy.js';
import { Files } from '../project/files.js';
import { upwardsFrom } from '../project/paths.js';

const createMatcher = lazyPackage<typeof ignore>('ignore');

interface Rules {
  folder: string;
  matcher: ignore.Ignore;
}

/** The `.gitignore` files in force in one folder, outermost first. */
export class Gitignore {
  private constructor(private readonly rules: Rules[]) {}

  /** The rules from above `folder`. Naming an ignored folder lifts the rules that ignore it. */
  static above(folder: string, cwd: string): Gitignore {
    const ancestors = upwardsFrom(folder);
    const repository = ancestors.findIndex((path) => existsSync(`${path}/.git`));
    const top = repository >= 0 ? repository : ancestors.indexOf(cwd);
    const all = ancestors
      .slice(1, top + 1)
      .reduceRight((outer, path) => outer.entering(path), new Gitignore([]));
    return new Gitignore(all.rules.filter((rules) => !test(rules, `${folder}/`).ignored));
  }

  entering(folder: string, hasGitignore = true): Gitignore {
    const text = hasGitignore ? new Files().read(`${folder}/.gitignore`) : undefined;
    if (text === undefined) return this;
    const matcher = createMatcher()({ ignorecase: false, allowRelativePaths: true }).add(text);
    return new Gitignore([...this.rules, { folder, matcher }]);
  }

  /** A folder's path must end in `/`. */
  ignores(path: string): boolean {
    const verdicts = this.rules.map((rules) => test(rules, path));
    return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
  }
}

function test({ folder, matcher }: Rules, path: string): { ignored: boolean; unignored: boolean } {
  return matcher.test(path.slice(folder.length).replace(/^\//, ''));
}
