// Links whose rewrite adds a file to the app. `built-in-components` changes only the file it visits.
import { templateTransform } from '../../src/ember/template-transform.js';
import { IDS } from '../../src/ember/templates/built-in-arguments.js';
import { judgeBuiltIns } from '../../src/ember/templates/built-in-usages.js';

export default templateTransform({
  name: 'link-arguments',
  summary: 'bubbles=false and tagName on a link → a small helper or component',
  deprecations: [IDS.other, IDS.tagName, IDS.positional, IDS.attribute],
  isDefault: true,
  kind: 'spanning',
  reasons: {},
  trigger: /(link-to|LinkTo)[^]*\b(bubbles|tagName|invokeAction)=/,
  // What is left here, `built-in-components` lists.
  findInTemplate: (context) =>
    judgeBuiltIns({ ...context, mayAddFiles: true }).flatMap((usage) =>
      usage.fileEdits ? { ...usage, reason: undefined } : [],
    ),
});
