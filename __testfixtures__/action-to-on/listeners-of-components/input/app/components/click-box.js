import Component from '@ember/component';

export default Component.extend({ attributeBindings: ['onclick'] });
