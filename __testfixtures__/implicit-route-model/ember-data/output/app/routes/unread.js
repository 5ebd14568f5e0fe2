import Base from 'missing/routes/base';

export default Base.extend({});
