import Base from './base';

export default Base.extend({});
