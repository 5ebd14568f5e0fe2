import { moduleFor } from 'ember-qunit';

moduleFor('route:posts', { needs: ['service:session'] });
