// What one analysis found, with the parts that it shares with others.
import { groupBy } from '../../core/groups.js';
import { memoize, once } from '../../core/lazy.js';
import { ANY_KEY, matches, type Access, type HandOver, type Key } from './walk.js';

interface Found {
  accesses: Access[];
  handOvers: HandOver[];
}

/** Ask it only once the analysis has ended. */
export class Findings {
  readonly accesses: Access[] = [];
  readonly handOvers: HandOver[] = [];
  readonly shared: Findings[] = [];
  /** The members that are called on the instance. */
  readonly called = new Set<Key>();
  hasEscape = false;
  waitsForCalls = false;

  private readonly byName = once(() => groupBy(this.accesses, ({ name }) => [name]));

  private readonly ownAbout = memoize((name: string): Found => ({
    accesses: this.accesses.filter((each) => matches(each.name ?? each.pattern ?? ANY_KEY, name)),
    handOvers: this.handOvers.filter((each) => matches(each.name, name)),
  }));

  /** All that may touch a member, or with no name, all. */
  about(name: string | undefined): Found {
    const parts = [this, ...this.shared].map((each) =>
      name === undefined ? each : each.ownAbout(name),
    );
    return {
      accesses: parts.flatMap(({ accesses }) => accesses),
      handOvers: parts.flatMap(({ handOvers }) => handOvers),
    };
  }

  /** Whether an access spells out this name. */
  names(name: string): boolean {
    return [this, ...this.shared].some((each) => each.byName().has(name));
  }
}
