import Component, { setComponentTemplate, getComponentTemplate } from '@ember/component';
import Row from './my-row';
export default setComponentTemplate(getComponentTemplate(Row), Component.extend({ n: 5 }));
