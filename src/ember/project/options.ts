import { FLAG, LIST, matching, parseNames, SWEEP_GROUP, type Option } from '../../core/option.js';

export interface EmberOptions {
  /** The Ember that the output must run on, as `x.y`. Default: each package's own. */
  emberVersion?: string;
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
  helpers: {
    flag: '--helpers <a,b>',
    help: 'helpers that files do not show',
    rule: LIST,
    parse: parseNames,
  },
  components: {
    flag: '--components <a,b>',
    help: 'components that files do not show',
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
