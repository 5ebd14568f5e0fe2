import Engine from 'ember-engines/engine';
import Resolver from 'ember-resolver';
import Logged from './logged';

const modulePrefix = 'blog';

export default Engine.extend(Logged, { modulePrefix, Resolver });
