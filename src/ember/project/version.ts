import type { coerce, satisfies, validRange } from 'semver';
import { lazyPackage, memoize } from '../../core/lazy.js';

const semverCoerce = lazyPackage<typeof coerce>('semver/functions/coerce');
const semverSatisfies = lazyPackage<typeof satisfies>('semver/functions/satisfies');
const semverRange = lazyPackage<typeof validRange>('semver/ranges/valid');

const numbersOf = memoize((release: string) => release.split('.').map(Number));

/** An Ember release. Patch levels never change what a template may say. */
export class Version {
  constructor(
    readonly major: number,
    readonly minor: number,
  ) {}

  /** Reads a version, or the lowest one that a range such as `~3.28.0 || ^4` names. */
  static lowestOf(range: unknown): Version | undefined {
    if (typeof range !== 'string') return undefined;
    // A URL or a path may hold any digits; only a `#tag` or an `@version` at its end is a version.
    const versions = /[:/]/.test(range) ? /[#@]\D{0,2}(\d+\.\d.*)$/.exec(range)?.[1] : range;
    return (versions ?? '')
      .split('||')
      .map((alternative) => semverCoerce()(alternative))
      .flatMap((found) => (found ? [new Version(found.major, found.minor)] : []))
      .sort((a, b) => a.major - b.major || a.minor - b.minor)[0];
  }

  /** The installed version, unless the declared range rules it out: then it is another package's, or stale. */
  static inUse(installed: unknown, range: unknown): Version | undefined {
    const release = typeof installed === 'string' ? semverCoerce()(installed) : null;
    const isRuledOut =
      release &&
      typeof installed === 'string' &&
      typeof range === 'string' &&
      semverRange()(range) !== null &&
      ![installed, release].some((each) => semverSatisfies()(each, range));
    return (isRuledOut ? undefined : Version.lowestOf(installed)) ?? Version.lowestOf(range);
  }

  atLeast(release: string): boolean {
    const [major = 0, minor = 0] = numbersOf(release);
    return this.major > major || (this.major === major && this.minor >= minor);
  }

  toString(): string {
    return `${this.major}.${this.minor}`;
  }
}
