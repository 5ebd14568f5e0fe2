export default (list) => list.uniq().addArrayObserver({});
