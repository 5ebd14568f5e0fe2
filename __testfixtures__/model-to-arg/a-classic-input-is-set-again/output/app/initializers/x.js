import TextField from '@ember/component/text-field';
TextField.reopen({ attributeBindings: ['data-x'] });
export default { name: 'x', initialize() {} };
