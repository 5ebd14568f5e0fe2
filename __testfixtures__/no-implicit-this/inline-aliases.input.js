import { hbs as t } from 'ember-cli-htmlbars';
import old from 'htmlbars-inline-precompile';
import older from 'ember-cli-htmlbars-inline-precompile';
import * as all from 'ember-cli-htmlbars';
import { hbs } from 'some-other-library';

t`{{a}}`;
t('<p class=\'x\'>\n{{a}}</p>');
old`{{b}}`;
older("{{c}}");
all.hbs`{{d}}`;
hbs`{{notOurs}}`;
const shadowed = (t) => t`{{notOurs}}`;
