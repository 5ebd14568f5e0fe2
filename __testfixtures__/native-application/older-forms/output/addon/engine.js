import Engine from 'ember-engines/engine';
import Resolver from 'ember-resolver';
import Logged from './logged';

const modulePrefix = 'blog';

export default class AppEngine extends Engine.extend(Logged) { modulePrefix = modulePrefix; Resolver = Resolver; }
