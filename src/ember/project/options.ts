import {
  FLAG,
  LIST,
  matching,
  parseNames,
  parseNumber,
  SWEEP_GROUP,
  type Option,
} from '../../core/option.js';

/** The furthest that a run can go. */
export const NEWEST_MAJOR = 7;

export interface EmberOptions {
  /** The Ember that the output must run on, as `x.y`. Default: each package's own. */
  emberVersion?: string;
  /** Fixes or lists all that this major has removed. Default: the one after `emberVersion`. */
  to?: number;
  helpers?: string[];
  components?: string[];
  /** Also reports on installed addons, which are never changed. */
  addons?: boolean;
}

export const EMBER_OPTIONS: Record<keyof EmberOptions, Option> = {
  emberVersion: {
    flag: '--ember-version <x.y>',
    help: "the Ember that the output must run on (default: the project's)",
    rule: matching('a version such as "3.28"', /^[1-9]\d*\.\d+(\.\d+(-.+)?)?$/),
  },
  to: {
    flag: '--to <major>',
    help: 'fix or list everything that this major version of Ember has removed (default: the next one)',
    rule: [
      `a major version of Ember, from 2 to ${NEWEST_MAJOR}`,
      (value) => Number.isInteger(value) && Number(value) >= 2 && Number(value) <= NEWEST_MAJOR,
    ],
    parse: parseNumber,
  },
  helpers: {
    flag: '--helpers <a,b>',
    help: 'names of helpers that are registered without a file',
    rule: LIST,
    parse: parseNames,
  },
  components: {
    flag: '--components <a,b>',
    help: 'names of components that are registered without a file',
    rule: LIST,
    parse: parseNames,
  },
  addons: {
    flag: '--addons',
    help: 'also report on installed addons',
    group: SWEEP_GROUP,
    rule: FLAG,
  },
};
