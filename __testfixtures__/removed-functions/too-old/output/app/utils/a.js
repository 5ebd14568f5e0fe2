export default (a) => a.getWithDefault('b', 1);
