// Seeded programs in untidy layouts, held against a printer that keeps none of that layout.
import { parse } from '@babel/parser';
import { preprocess, print } from '@glimmer/syntax';
import fc from 'fast-check';
import j from 'jscodeshift';
import { expect, test } from 'vitest';
import { applyEdits } from '../src/core/edits.js';
import { scriptLanguage, templateLanguage } from '../src/own/merge/languages.js';
import { merge } from '../src/own/merge/merge.js';
import { treeReader } from '../src/own/merge/shape.js';
import { editsBetween, withLf } from '../src/own/merge/text-edits.js';

const RUNS = { seed: Number(process.env.SEED ?? 16), numRuns: Number(process.env.MERGES ?? 150) };

const one = fc.constantFrom;
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const some = (item, separator = '') =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((all) => all.join(separator));
const space = one('', ' ', '  ', '\n', '\n\t', '\n\n    ');
const gap = one(' ', '  ', '\n\t');
const choice = (...options) => fc.oneof({ maxDepth: 3, depthIdentifier: 'code' }, ...options);

const scripts = fc.letrec((tie) => {
  const [value, statement] = [tie('value'), tie('statement')];
  const items = (item) => joined(some(joined(space, item), ','), one('', ','), space);
  return {
    value: choice(
      one('old', 'a', "'s'", '"s"', '0x10', '`t\n\tu`'),
      joined('(', space, value, space, ')'),
      joined(value, gap, one('+', '*', '&&'), gap, value),
      joined(one('old', 'f'), '(', items(value), ')'),
      joined('[', items(value), ']'),
      joined('({', items(joined(one('k', "'l'"), ':', space, value)), '})'),
      joined('(', one('p', '(p)'), ' => ', value, ')'),
    ),
    statement: choice(
      joined('x = ', value, one(';', '\n', ';\n\n', ' ;\n')),
      joined('// note\nvar v = ', value, ';\n'),
      joined('if (', value, ')', space, '{', space, some(statement), space, '}', space),
    ),
  };
});
const programs = some(scripts.statement);

const templates = fc.letrec((tie) => {
  const value = one('old', 'a.b', "'s'", '"s"', '(f  old)');
  const call = joined('f', some(joined(gap, value)), one('', ' k = old'), space);
  const attribute = joined(gap, one("a='b'", 'c=d', 'e', 'g={{ old }}', "h='i {{old}}'"));
  return {
    node: choice(
      one('text', '&copy;', '\n\t', '{{old}}', '{{! note }}', '<br>'),
      joined('{{', space, call, '}}'),
      joined('<p', some(attribute), space, '>', some(tie('node')), '</p>'),
      joined('{{#', call, '}}', some(tie('node')), one('', '{{ else }}x'), '{{/f}}'),
    ),
  };
});

function merged(language, source, printed) {
  const read = treeReader(language);
  const text = merge(read(withLf(source)), read(printed), read);
  return applyEdits(source, editsBetween(source, text));
}

/** Without its tokens and its link to the source, recast prints each node anew. */
function reprint(source, change = () => {}) {
  const { program } = parse(source, { tokens: false });
  const root = j(program);
  root.find(j.Node).forEach(({ node }) => {
    delete node.extra;
    node.comments = node.leadingComments?.map(({ value }) => j.commentLine(value));
  });
  change(root);
  return j(program).toSource({ quote: 'double', tabWidth: 3 });
}

const meaning = (text) => {
  const { program, comments } = parse(text);
  return JSON.stringify([program, comments], (key, value) =>
    /^(start|end|loc|extra|\w+Comments)$/.test(key) ? undefined : value,
  );
};

test('a rename in a script changes the name and no other byte', () => {
  fc.assert(
    fc.property(programs, one('\n', '\r\n'), (program, lineEnd) => {
      const source = program.replaceAll('\n', lineEnd);
      const renamed = source.replaceAll('old', 'fresh');
      const printed = reprint(renamed);
      fc.pre(meaning(printed) === meaning(renamed));
      expect(merged(scriptLanguage('a.js'), source, printed)).toBe(renamed);
    }),
    RUNS,
  );
});

test('after any change to a script, the result means what the printer wrote', () => {
  const changes = [
    (root) => root.find(j.BinaryExpression).forEach(({ node }) => (node.operator = '**')),
    (root) => root.find(j.ArrayExpression).forEach(({ node }) => node.elements.reverse().pop()),
    (root) => root.find(j.CallExpression).forEach(({ node }) => node.arguments.push(j.literal(1))),
    (root) => root.find(j.BlockStatement).forEach(({ node }) => node.body.reverse()),
    (root) =>
      root
        .find(j.ExpressionStatement)
        .insertAfter(() => j.expressionStatement(j.arrayExpression([]))),
    (root) => root.find(j.IfStatement).replaceWith(({ node }) => j.whileStatement(node.test, node)),
  ];
  fc.assert(
    fc.property(programs, fc.subarray(changes, { minLength: 1 }), (source, chosen) => {
      const printed = reprint(source, (root) => chosen.forEach((change) => change(root)));
      expect(meaning(merged(scriptLanguage('a.js'), source, printed))).toBe(meaning(printed));
    }),
    RUNS,
  );
});

test('a rename in a template changes the name and no other byte', () => {
  fc.assert(
    fc.property(some(templates.node), one('\n', '\r\n', '\r'), (template, lineEnd) => {
      const source = template.replaceAll('\n', lineEnd);
      const renamed = source.replaceAll('old', 'this.fresh');
      const tree = preprocess(withLf(renamed), { mode: 'codemod' });
      const printed = print(tree, { entityEncoding: 'raw' });
      expect(merged(templateLanguage, source, printed)).toBe(renamed);
    }),
    RUNS,
  );
});
