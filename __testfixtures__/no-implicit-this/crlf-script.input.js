import { hbs } from 'ember-cli-htmlbars';

async function go(a, b) {
	const value = a || await b();
	return hbs`
		{{title}}
		{{body}}`;
}
