import { moduleFor } from 'ember-qunit';

moduleFor('route:posts', { needs: ['service:toast', 'service:session'] });
