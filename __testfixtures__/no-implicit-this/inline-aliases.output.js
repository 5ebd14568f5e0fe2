import { hbs as t } from 'ember-cli-htmlbars';
import old from 'htmlbars-inline-precompile';
import older from 'ember-cli-htmlbars-inline-precompile';
import * as all from 'ember-cli-htmlbars';
import { hbs } from 'some-other-library';

t`{{this.a}}`;
t('<p class=\'x\'>\n{{this.a}}</p>');
old`{{this.b}}`;
older("{{this.c}}");
all.hbs`{{this.d}}`;
hbs`{{notOurs}}`;
const shadowed = (t) => t`{{notOurs}}`;
