import Component from '@ember/component';

export default {
  initialize(a) {
    ['card'].forEach((n) =>
      a.register(`component:my-${n}`, Component.extend({ title: 'own', tagName: 'p' })),
    );
  },
};
