// What a user does to a page, as the events that a browser would fire.

const KEY_CODES = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  Space: 32,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};
const DOES_NOT_BUBBLE = /^(focus|blur|mouseenter|mouseleave|load|error|scroll)$/;
const NO_DEFAULT = /^(dblclick|keyup|mouse(up|over|out|move))$/;
const NOT_CANCELABLE = /^(focus|blur|mouseenter|mouseleave|input|change|load|error|scroll)/;

function fire(element, type, details = {}) {
  const window = element.ownerDocument.defaultView;
  const isMouse = /^mouse|click$|^contextmenu$/.test(type);
  const kind = type.startsWith('key') ? 'KeyboardEvent' : isMouse ? 'MouseEvent' : 'Event';
  const event = new window[kind](type, {
    bubbles: !DOES_NOT_BUBBLE.test(type),
    cancelable: !NOT_CANCELABLE.test(type),
    ...(isMouse && { which: 1 }),
    ...details,
  });
  element.dispatchEvent(event);
  return event;
}

function click(element) {
  if (element.disabled) return [];
  const down = fire(element, 'mousedown');
  if (!down.defaultPrevented) element.focus();
  return [down, fire(element, 'mouseup'), fire(element, 'click')];
}

function type(element, text = 'typed') {
  element.focus();
  element.value = text;
  return [fire(element, 'input'), fire(element, 'change')];
}

function key(element, name) {
  const keyCode = KEY_CODES[name] ?? name.toUpperCase().charCodeAt(0);
  const details = { key: name === 'Space' ? ' ' : name, keyCode, which: keyCode };
  const down = fire(element, 'keydown', details);
  const isTyped = !down.defaultPrevented && (details.key.length === 1 || name === 'Enter');
  const pressed = isTyped ? [fire(element, 'keypress', details)] : [];
  return [down, ...pressed, fire(element, 'keyup', details)];
}

const STEPS = [
  [/^click (.+)$/, click],
  [
    /^dblclick (.+)$/,
    (element) => [...click(element), ...click(element), fire(element, 'dblclick')],
  ],
  [/^type (.+?)(?: "(.*)")?$/, type],
  [/^submit (.+)$/, (element) => [fire(element, 'submit')]],
  [/^key (.+) (\S+)$/, key],
  [/^trigger (.+) (\S+)$/, (element, name) => [fire(element, name)]],
];

/** Whether the browser does anything of its own on a click here. */
function reactsToClick(target) {
  const control = target.closest('button, input');
  return (
    target.closest('a[href], area[href], label, summary') !== null ||
    /^(checkbox|radio|file|color)$/.test(control?.type) ||
    (/^(submit|reset|image)$/.test(control?.type) && control.form !== null)
  );
}

/** Does a step. Returns the events whose default it prevented, split by whether they have one. */
export function perform(step, root) {
  const [pattern, act] = STEPS.find(([each]) => each.test(step)) ?? [];
  if (!pattern) throw new Error(`"${step}" is no step that the judge knows.`);
  const [, selector, argument] = pattern.exec(step);
  const element = root.querySelector(selector);
  if (!element) throw new Error(`Nothing on the page matches ${selector}.`);

  // A click on a button makes the browser fire `submit` by itself.
  const submits = [];
  const note = (event) => submits.push(event);
  root.addEventListener('submit', note, true);
  const hasClickDefault = reactsToClick(element);
  const events = [...new Set([...act(element, argument), ...submits])];
  root.removeEventListener('submit', note, true);

  const stopped = events.filter((event) => event.defaultPrevented);
  const matters = (event) =>
    event.type === 'click' ? hasClickDefault : !NO_DEFAULT.test(event.type);
  return {
    prevented: stopped.filter(matters).map((event) => event.type),
    preventedInVain: stopped.filter((event) => !matters(event)).map((event) => event.type),
  };
}
