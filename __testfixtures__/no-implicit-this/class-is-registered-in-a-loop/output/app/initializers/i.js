import Component from '@ember/component';
export default { initialize(app) { for (const n of ['my-a']) app.register(`component:${n}`, Component.extend({ init() { this._super(); this.title = 'd'; } })) } };
