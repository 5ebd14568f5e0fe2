// A scan as one page that stands alone. Only `--format html` loads this.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Report } from '../../core/report.js';
import type { Evidence } from '../../engine/evidence.js';
import { collectData } from './collect.js';

/** The build puts the page's script and styles beside the bundle that holds this module. */
const asset = (name: string): string =>
  readFileSync(new URL(`page/${name}`, import.meta.url), 'utf8');

const hashOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** With no `<` nothing can end the element, and in ASCII no shell's redirection can garble it. */
function embedded(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The user's text is all in the JSON, and the script puts it on the page as text nodes. */
export function toHtml(report: Report, evidence: Evidence, cwd: string): string {
  const [script, style] = [asset('main.js'), asset('style.css')];
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>undeprecate scan</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript. It loads nothing from a network.</noscript>
<script type="application/json" id="data">${embedded(collectData(report, evidence, basename(cwd)))}</script>
<script>${script}</script>
</body>
</html>
`;
}
