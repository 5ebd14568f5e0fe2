// Random chains run before and after against a model of JUX's Container.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transformSource } from '../src/index.js';

const CSS = {
  direction: 'flex-direction',
  gap: 'gap',
  wrap: 'flex-wrap',
  align: 'align-items',
  justify: 'justify-content',
  padding: 'padding',
};
const LONG = {
  start: 'flex-start',
  end: 'flex-end',
  between: 'space-between',
  around: 'space-around',
  evenly: 'space-evenly',
};
const VALUES = {
  direction: ['row', 'column'],
  gap: [0, 8, 1.5, '1em', "a'`\\${b}"],
  wrap: [true, false, 'wrap-reverse'],
  align: ['start', 'center', 'stretch'],
  justify: ['end', 'between', 'evenly', 'center'],
  padding: ['0', '1rem 2rem'],
  style: ['color: red;', 'gap: 3px', 'content: "x"'],
  class: ['card'],
};
/** What a value may turn out to be when it is not written as a literal. */
const BLANKS = [undefined, undefined, null, false, 0, ''];
const RUNTIME = {
  ...VALUES,
  ...Object.fromEntries(Object.keys(CSS).map((name) => [name, [...VALUES[name], ...BLANKS]])),
};
RUNTIME.padding.push(16);
RUNTIME.wrap.push(2);

function valueCss(name, value) {
  if (name === 'wrap' && typeof value !== 'string') return value ? 'wrap' : 'nowrap';
  if (typeof value === 'number' && /gap|padding/.test(name)) return `${value}px`;
  return LONG[value] ?? value;
}

function effectiveCss(layout, style) {
  const css = {};
  if (Object.keys(layout).some((name) => name !== 'padding')) {
    Object.assign(css, { display: 'flex', 'flex-direction': 'column' });
  }
  for (const [name, value] of Object.entries(layout)) {
    if (valueCss(name, value)) css[CSS[name]] = valueCss(name, value);
  }
  for (const declaration of style.split(';').filter((text) => text.trim())) {
    const [property, value] = declaration.split(':');
    // A browser drops a declaration that has no value.
    if (value.trim()) css[property.trim()] = value.trim();
  }
  return css;
}

/** What a program logs and renders, and whether it used a deprecated feature. */
function observe(code, styleAdds) {
  const events = [];
  let usedLayout = false;
  function container(_id, options = {}) {
    const layout = {};
    let style = '';
    const self = {
      style: (css) => ((style = styleAdds ? `${style};${css}` : css), self),
      class: () => self,
      render: () => (events.push(effectiveCss(layout, style)), self),
    };
    for (const name of Object.keys(CSS)) {
      self[name] = (value) => {
        layout[name] = name === 'wrap' && value === undefined ? true : value;
        usedLayout = true;
        return self;
      };
      if (options[name] !== undefined) self[name](options[name]);
    }
    return self;
  }
  const log = (id, value) => (events.push(id), value);
  runInNewContext(code, { jux: { container }, log, values: RUNTIME });
  return { events, usedLayout };
}

const step = fc.record({
  name: fc.constantFrom(...Object.keys(VALUES)),
  pick: fc.nat(999),
  form: fc.constantFrom(
    ...'literal literal literal call member variable constant choice and or parameter'.split(' '),
  ),
  joint: fc.constantFrom(
    '',
    '',
    '\n  ',
    ' // note\n  ',
    ';\nc',
    ';\nc',
    ';\nflag = log("between", !flag);\nc',
    ';\nif (flag) c',
    '.render()',
  ),
});

const source = (value) => JSON.stringify(value) ?? 'undefined';

function program(options, calls, flag) {
  const variables = [`let flag = ${source(flag)};`];
  const [parameters, passed] = [[], []];
  const value = ({ name, pick, form }, id) => {
    const literal = source(VALUES[name][pick % VALUES[name].length]);
    const index = pick % RUNTIME[name].length;
    const [any, member] = [source(RUNTIME[name][index]), `values.${name}[${index}]`];
    if (form === 'call') return `log("${id}", ${any})`;
    if (form === 'member') return member;
    if (form === 'choice') return `flag ? ${literal} : ${any}`;
    if (form === 'and' && name !== 'style') return `flag && ${literal}`;
    if (form === 'or') return `${member} ${pick % 2 ? '||' : '??'} ${literal}`;
    if (form === 'literal') return literal;
    if (form === 'parameter') {
      parameters.push(`${id} = ${literal}`);
      passed.push(pick % 3 ? any : member);
    } else variables.push(`const ${id} = ${form === 'constant' ? any : member};`);
    return id;
  };
  const entries = options
    .filter(({ name }) => name !== 'style')
    .map((each, i) => `${each.name}: ${value(each, `o${i}`)}`);
  const chain = calls.map((each, i) => `${each.joint}.${each.name}(${value(each, `c${i}`)})`);
  const creation = `jux.container("a"${entries.length > 0 ? `, { ${entries.join(', ')} }` : ''})`;
  const body = `const c = ${creation}${chain.join('')};\nc.render();`;
  return `${variables.join('\n')}\nfunction page(${parameters}) {\n${body}\n}\npage(${passed});\n`;
}

test('the CSS and the side effects stay the same, whether .style() replaces or adds', () => {
  let [rewritten, withFunction] = [0, 0];
  const programs = fc.tuple(
    fc.array(step, { maxLength: 2 }),
    fc.array(step, { maxLength: 4 }),
    fc.constantFrom(true, true, ...BLANKS),
  );
  fc.assert(
    fc.property(programs, ([options, calls, flag]) => {
      const before = program(options, calls, flag);
      const { output, findings } = transformSource(before, {
        path: 'page.jux',
        transforms: ['jux-container-style'],
      });
      const isListed = findings.some(({ status }) => status === 'manual');
      if (isListed) expect(output).toBe(before);
      for (const styleAdds of [true, false]) {
        const { events, usedLayout } = observe(output, styleAdds);
        expect(events, output).toEqual(observe(before, styleAdds).events);
        expect(usedLayout && !isListed, output).toBe(false);
      }
      expect(output.split('// note').length).toBe(before.split('// note').length);
      expect(output).not.toContain('=> `');
      if (output !== before) rewritten++;
      if (output.includes('function layoutCss')) withFunction++;
    }),
    { seed: 30, numRuns: 500 },
  );
  expect(withFunction).toBeGreaterThan(60);
  expect(rewritten - withFunction).toBeGreaterThan(50);
});
