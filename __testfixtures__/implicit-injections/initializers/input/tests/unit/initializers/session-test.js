import { initialize } from 'app/initializers/session';
import { test } from 'qunit';

test('it exists', (assert) => assert.ok(initialize));
