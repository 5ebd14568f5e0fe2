// Calls a method if the object has it.
export default function invokeIfPresent(object, name, args) {
  const method = object === null || object === undefined ? undefined : object[name];

  return typeof method === 'function' ? method.apply(object, args) : undefined;
}
