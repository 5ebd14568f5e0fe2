// Lists what Ember 4 to 7 have removed and no other transform fixes or lists. Changes nothing.
import { isDue } from '../../src/ember/goal.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import { COMPONENT_ROWS } from '../../src/ember/removals/component-rows.js';
import { OBJECT_ROWS } from '../../src/ember/removals/object-rows.js';
import { ROUTING_ROWS } from '../../src/ember/removals/routing-rows.js';
import { TEMPLATE_ROWS } from '../../src/ember/removals/template-rows.js';
import { describeRows, listRows, listTemplateRows } from '../../src/ember/report-rows.js';
import { scriptTransform, together } from '../../src/ember/script-transform.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { spanOf } from '../../src/syntax/script/script.js';

const SCRIPT_ROWS = { ...COMPONENT_ROWS, ...ROUTING_ROWS, ...OBJECT_ROWS };

const description = {
  name: 'removals-report',
  summary: 'lists the rest of what Ember 4 to 7 have removed',
  isDefault: true,
};

export default together(
  scriptTransform({
    ...description,
    ...describeRows(SCRIPT_ROWS),
    suits: (context) =>
      isAppScript(context.home, context.file.path) &&
      // A row that goes later is no reason to parse the file.
      Object.values(SCRIPT_ROWS).some(
        ({ deprecation, trigger }) =>
          (!context.isSweep || isDue(context, deprecation)) && trigger.test(context.file.text),
      ),
    findInScript: (context) =>
      listRows(SCRIPT_ROWS, context.script.text, (find) => find(context).map(spanOf)),
  }),
  templateTransform({
    ...description,
    ...describeRows(TEMPLATE_ROWS),
    findInTemplate: (context) => listTemplateRows(TEMPLATE_ROWS, context),
  }),
);
