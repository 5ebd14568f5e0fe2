import Component from '@ember/component';

function mark(name, component) {
  component.$('b').addClass(name);
}

export function unmark(component) {
  component.$('b').removeClass();
}

function measure(box) {
  return box.$().width();
}

export default Component.extend({
  didInsertElement() {
    mark('shown', this);
  },

  click() {
    mark('clicked', this);
  },

  reset(other) {
    unmark(this);
    return measure(this) + measure(other);
  },
});
