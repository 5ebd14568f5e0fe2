// Runs ember-no-implicit-this-codemod as its own command does, less the browser step.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { dirname, join } = require('node:path');

const [installed, telemetry] = process.argv.slice(2);
const cli = join(installed, 'node_modules/ember-no-implicit-this-codemod/bin/cli.js');
const peerRequire = createRequire(cli);

peerRequire('ember-codemods-telemetry-helpers').setTelemetry(
  JSON.parse(readFileSync(telemetry, 'utf8')),
);
peerRequire('codemod-cli').runTransform(dirname(cli), 'no-implicit-this', ['app'], 'hbs');
