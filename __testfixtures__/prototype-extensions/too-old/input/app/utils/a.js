export default (name) => name.camelize();
