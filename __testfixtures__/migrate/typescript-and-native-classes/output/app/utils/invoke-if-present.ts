// Calls a method if the object has it.
export default function invokeIfPresent(object: unknown, name: string, args?: unknown[]) {
  const method =
    object === null || object === undefined ? undefined : (object as Record<string, unknown>)[name];

  return typeof method === 'function' ? method.apply(object, args) : undefined;
}
