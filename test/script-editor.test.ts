import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editorOf } from '../src/syntax/script/editor.js';
import { code } from '../src/syntax/script/editor/code.js';
import { calleeName, keyName, walk } from '../src/syntax/script/nodes.js';
import { findNodes, parentOf } from '../src/syntax/script/query.js';
import { Script } from '../src/syntax/script/script.js';
import { SourceFile } from '../src/syntax/source-file.js';

/** The edits travel as JSON to another parse of the text, as edits to another file do. */
function rounds(text, describeEdits, path = '/a.ts') {
  const script = new Script(path, text);
  const calls = (name) =>
    [...findNodes(script, 'CallExpression'), ...findNodes(script, 'OptionalCallExpression')].filter(
      (call) => calleeName(call) === name,
    );
  const member = (name) =>
    ['ObjectProperty', 'ObjectMethod', 'ClassProperty', 'ClassMethod']
      .flatMap((type) => findNodes(script, type))
      .find((node) => keyName(node) === name);
  const all = (type) => findNodes(script, type);
  const edits = [describeEdits(editorOf(script), { calls, member, all })].flat(3);
  return new SourceFile(path, text).withEdits(JSON.parse(JSON.stringify(edits)));
}
const edited = (text, ...rest) => rounds(text, ...rest).at(-1)?.file.text ?? text;

const rewrite = (editor, { calls }) => [
  calls('or').map((call) =>
    editor.replace(call, code`${call.arguments[1]} || ${call.arguments[0]}`),
  ),
  calls('id').map((call) => editor.replace(call, call.arguments[0])),
  calls('len').map((call) => editor.replace(call, code`${call.arguments[0]}.length`)),
  calls('mapBy').map((call) =>
    editor.replace(
      call,
      code`${call.callee.object}.map((item) => item.${call.arguments[0].value})`,
    ),
  ),
  calls('old').map((call) =>
    editor.replace(call, code`${editor.imported('@ember/object', 'get')}(${call.arguments})`),
  ),
];

test('the walk is in source order and sees decorators', () => {
  const script = new Script('/a.ts', 'class A { @a(b) c = `${d}${e}`; f(@g h: I) {} }');
  const names = findNodes(script, 'Identifier');
  expect(names.map(({ name }) => name).join('')).toMatch(/^Aabcdef(gh|hg)I$/);
  expect(parentOf(script, names[1]).type).toBe('CallExpression');
});

describe('replace', () => {
  test.each([
    ['x = len(or(a, or(b, c)));', 'x = (c || b || a).length;'],
    ['x = or(a ?? b, c) ?? d;', 'x = (c || (a ?? b)) ?? d;'],
    ['x = (or(a, b)).c;', 'x = (b || a).c;'],
    ['x = len(a?.b) + len(1) + len(a as B);', 'x = (a?.b).length + (1).length + (a as B).length;'],
    ["a?.b.mapBy('c').d;", 'a?.b.map((item) => item.c).d;'],
    ['f = () => len({ a });', 'f = () => ({ a }.length);'],
    ['id(function () {})();', '(function () {})();'],
    ['a\nlen([1])\nif (a) len([2])', 'a\n;[1].length\nif (a) [2].length'],
    ['x = -id(-1);', 'x = -(-1);'],
    ['class A { @id(a || b) c; }', 'class A { @(a || b) c; }'],
    ['x = len(/* why */ a);', 'x = /* why */ a.length;'],
    ['function f() { return len( // why\na); }', 'function f() { return (// why\na.length); }'],
    ["a\n  // why\n  .mapBy('b')\n  .c();", 'a\n  // why\n  .map((item) => item.b)\n  .c();'],
  ])('%j', (input, output) => expect(edited(input, rewrite)).toBe(output));

  test('leaves operands out of the plain edits', () => {
    expect(rounds('len(abc);', rewrite)[0].edits).toEqual([
      { start: 0, end: 4, text: '' },
      { start: 7, end: 8, text: '.length' },
    ]);
  });

  test('refuses two replacements of one node', () => {
    expect(() =>
      edited('f();', (e, { calls }) => ['a', 'b'].map((x) => e.replace(calls('f')[0], x))),
    ).toThrow('overlap');
  });

  test('keeps the tree that full parentheses give', () => {
    const forms = [
      ...['+', '-', '*', '**', '||', '&&', '??', 'in', '===', '|'].map((op) => `# ${op} #`),
      ...['-#', '!#', 'typeof #', '#.p', '#(#)', 'new #(#)', 'new #', '#[#]', '#`t`', '# as T'],
      ...[
        '# ? # : #',
        '() => #',
        'v = #',
        '[...#]',
        '{ k: # }',
        'function () { return #; }',
        '(#, #)',
        '(#?.p)',
      ],
    ];
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('a', '1', '{}', 'class {}', 'a?.b', 'a, b'),
        ...[1, 2, 3].map(() =>
          fc.tuple(fc.constantFrom(...forms), fc.boolean(), tie('tree'), tie('tree'), tie('tree')),
        ),
      ),
    }));
    const print = (node, hasCalls) => {
      if (typeof node === 'string') return `(${node})`;
      const [form, isCall, ...operands] = node;
      const texts = operands.map((operand) => print(operand, hasCalls));
      if (isCall && hasCalls) return `form(${forms.indexOf(form)}, ${texts.toReversed()})`;
      return `(${form.replaceAll('#', () => texts.shift().replace(/^(?=form)(.*)$/, /^new/.test(form) ? '($1)' : '$1'))})`;
    };
    const outline = (text) => {
      const seen = [];
      const depths = new Map();
      walk(new Script('/a.ts', text).ast, (node, parent) => {
        depths.set(node, (depths.get(parent) ?? 0) + 1);
        seen.push(`${depths.get(node)} ${node.type} ${node.operator ?? node.name ?? ''}`);
      });
      return seen;
    };
    const frames = fc.constantFrom('z\n;#', 'x = () => #', 'for (x = #;;);', 'export default #');
    const expand = (editor, { calls }) =>
      calls('form').map((call) => {
        const [index, ...operands] = call.arguments;
        const strings = forms[index.value].split('#');
        return editor.replace(
          call,
          code(strings, ...operands.toReversed().slice(0, strings.length - 1)),
        );
      });
    fc.assert(
      fc.property(tree, frames, (node, frame) => {
        const source = (hasCalls) =>
          `export {}; ${frame.replace('#', () => print(node, hasCalls))}`;
        const output = edited(source(true), expand);
        expect(outline(output), output).toEqual(outline(source(false)));
      }),
      { seed: 11, numRuns: 250 },
    );
  });
});

describe('imports', () => {
  const GET = "import { get } from '@ember/object';";
  test.each([
    [
      '#!/bin/x\n// Copyright\n\n// About\nold(a);',
      `#!/bin/x\n// Copyright\n\n${GET}\n\n// About\nget(a);`,
    ],
    ["'use strict';\n\nold(a);", `'use strict';\n\n${GET}\n\nget(a);`],
    [
      'import {a} from "a"\r\nold(a)',
      'import {a} from "a"\r\nimport {get} from "@ember/object"\r\nget(a)',
    ],
    ["import O from '@ember/object';\nold(O);", "import O, { get } from '@ember/object';\nget(O);"],
    [
      "import {\n  action, // a\n  set\n} from '@ember/object';\nold();",
      "import {\n  action, // a\n  get,\n  set\n} from '@ember/object';\nget();",
    ],
    [
      "import Ember from 'ember';\nimport b from 'b';\nEmber.old();",
      `${GET}\nimport b from 'b';\nget();`,
    ],
    [
      "import { old, set } from '@ember/object';\nold();",
      "import { get, set } from '@ember/object';\nget();",
    ],
    ["import { old } from 'x';\nold();", `import { old } from 'x';\n${GET}\nget();`],
    [
      'old((get) => 1);',
      "import { get as emberGet } from '@ember/object';\n\nemberGet((get) => 1);",
    ],
    [
      "import { get as g } from '@ember/object';\nold();",
      "import { get as g } from '@ember/object';\ng();",
    ],
    [
      "import E from 'ember';\nlet a: E.B = E.old();",
      `import E from 'ember';\n${GET}\nlet a: E.B = get();`,
    ],
    ["import E from 'ember';\nE.old((E) => E);", `${GET}\nget((E) => E);`],
  ])('%j', (input, output) => expect(edited(input, rewrite)).toBe(output));

  test('a use in a template tag keeps an import', () => {
    const input = "import { old } from '@ember/x';\nold();\n<template>{{old}}</template>";
    expect(edited(input, rewrite, '/a.gjs')).toContain('import { old }');
  });

  test('an import takes over the name of a variable that goes', () => {
    const output = edited(
      "import Ember from 'ember';\n\nconst { get } = Ember;\n\nget();\n",
      (editor, { all }) => [
        editor.removeStatement(all('VariableDeclaration')[0]),
        editor.addImport(
          editor.imported('@ember/object', 'get', { replaces: [all('ObjectProperty')[0].value] }),
        ),
      ],
    );
    expect(output).toBe(`${GET}\n\nget();\n`);
  });

  test('an import moves to another module', () => {
    const output = edited("import { get } from 'x';\nget();", (editor, { all }) => [
      editor.removeImport('get'),
      editor.addImport(
        editor.imported('@ember/object', 'get', { replaces: [all('ImportSpecifier')[0].local] }),
      ),
    ]);
    expect(output).toBe(`${GET}\nget();`);
  });
});

describe('members', () => {
  test.each([
    ['x = {};', 'x = {\n  p: 1,\n  q: 2,\n};'],
    ['x = { a: 1 };', 'x = { p: 1, q: 2 };'],
    ['x = { b, a: 1 };', 'x = { p: 1, b, q: 2 };'],
    ['x = {\n\tb, // b\n\t// a\n\ta: 1\n};', 'x = {\n\tp: 1,\n\tb, // b\n\tq: 2\n};'],
  ])('adds and removes in %j', (input, output) => {
    const result = edited(input, (editor, { all, member }) => {
      const [body] = all('ObjectExpression');
      const first = editor.addMember(body, 'p: 1', { at: 'start' });
      return [
        first,
        first,
        editor.addMember(body, 'q: 2'),
        member('a') ? editor.removeMember(member('a')) : [],
      ];
    });
    expect(result).toBe(output);
  });

  test('moves an action out of its hash, with its comments and inner edits', () => {
    const input =
      'C.extend({\n  a: 1,\n\n  actions: {\n    // Saves.\n    async save(x) {\n      len(`\n      t`);\n    }, // done\n  },\n});';
    const output = edited(input, (editor, tools) => {
      const [save, actions] = [tools.member('save'), tools.member('actions')];
      const as = code`save: action(${editor.functionOf(save)})`;
      return [
        editor.moveMember(save, tools.all('ObjectExpression')[0], { as, after: actions }),
        editor.removeMember(actions),
        rewrite(editor, tools),
      ];
    });
    expect(output).toBe(
      'C.extend({\n  a: 1,\n\n  // Saves.\n  save: action(async function (x) {\n    `\n      t`.length;\n  }), // done\n});',
    );
  });

  test('moves and renames into a class', () => {
    const output = edited(
      'class A {\n  actions = {\n    go() {\n      a();\n    },\n    b,\n  };\n}',
      (editor, { all, member }) => [
        editor.moveMember(member('go'), all('ClassBody')[0], { prefix: '@action\n' }),
        editor.renameMember(member('go'), 'leave'),
        editor.renameMember(member('b'), 'c'),
      ],
    );
    expect(output).toBe(
      'class A {\n  actions = {\n    c: b,\n  };\n\n  @action\n  leave() {\n    a();\n  }\n}',
    );
  });
});

test('new statements follow the style of the file', () => {
  const output = edited(
    'import a from "a"\r\n\r\nif (a) {\r\n\tb(() => len(c))\r\n}',
    (editor, tools) => [
      editor.declare("let d = 'd';"),
      editor.prepend(tools.all('ArrowFunctionExpression')[0], 'if (d) {\n  e();\n}'),
      rewrite(editor, tools),
    ],
  );
  expect(output).toBe(
    'import a from "a"\r\n\r\nlet d = "d"\r\n\r\nif (a) {\r\n\tb(() => {\r\n\t\tif (d) {\r\n\t\t\te()\r\n\t\t}\r\n\t\treturn c.length\r\n\t})\r\n}',
  );
});
