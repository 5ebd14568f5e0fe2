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

function effectiveCss(layout, style) {
  const css = {};
  if (Object.keys(layout).some((name) => name !== 'padding')) {
    Object.assign(css, { display: 'flex', 'flex-direction': 'column' });
  }
  for (const [name, value] of Object.entries(layout)) {
    if (typeof value === 'boolean') css[CSS[name]] = value ? 'wrap' : 'nowrap';
    else css[CSS[name]] = typeof value === 'number' ? `${value}px` : (LONG[value] ?? value);
  }
  for (const declaration of style.split(';').filter((text) => text.trim())) {
    const [property, value] = declaration.split(':');
    css[property.trim()] = value.trim();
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
      self[name] = (value = true) => ((layout[name] = value), (usedLayout = true), self);
      if (name in options) self[name](options[name]);
    }
    return self;
  }
  const log = (id, value) => (events.push(id), value);
  runInNewContext(code, { jux: { container }, log, values: VALUES });
  return { events, usedLayout };
}

const step = fc.record({
  name: fc.constantFrom(...Object.keys(VALUES)),
  pick: fc.nat(9),
  form: fc.constantFrom('literal', 'literal', 'literal', 'call', 'member', 'variable', 'choice'),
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

function program(options, calls) {
  const variables = ['let flag = true;'];
  const value = ({ name, pick, form }, id) => {
    const index = pick % VALUES[name].length;
    const literal = JSON.stringify(VALUES[name][index]);
    if (form === 'call') return `log("${id}", ${literal})`;
    if (form === 'member') return `values.${name}[${index}]`;
    if (form === 'choice') return `flag ? ${literal} : ${JSON.stringify(VALUES[name][0])}`;
    if (form === 'literal') return literal;
    variables.push(`const ${id} = values.${name}[${index}];`);
    return id;
  };
  const entries = options
    .filter(({ name }) => name !== 'style')
    .map((each, i) => `${each.name}: ${value(each, `o${i}`)}`);
  const chain = calls.map((each, i) => `${each.joint}.${each.name}(${value(each, `c${i}`)})`);
  const creation = `jux.container("a"${entries.length > 0 ? `, { ${entries.join(', ')} }` : ''})`;
  return `${variables.join('\n')}\nconst c = ${creation}${chain.join('')};\nc.render();\n`;
}

test('the CSS and the side effects stay the same, whether .style() replaces or adds', () => {
  let rewritten = 0;
  const programs = fc.tuple(fc.array(step, { maxLength: 2 }), fc.array(step, { maxLength: 5 }));
  fc.assert(
    fc.property(programs, ([options, calls]) => {
      const before = program(options, calls);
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
      if (output !== before) rewritten++;
    }),
    { seed: 30, numRuns: 500 },
  );
  expect(rewritten).toBeGreaterThan(200);
});
