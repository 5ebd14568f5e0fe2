import Engine from '@ember/engine';
import Resolver from 'ember-resolver';

export default Engine.extend({ modulePrefix: 'admin', Resolver });
