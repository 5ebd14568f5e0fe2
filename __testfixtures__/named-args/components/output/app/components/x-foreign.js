import Base from 'not-installed';

export default Base.extend({});
