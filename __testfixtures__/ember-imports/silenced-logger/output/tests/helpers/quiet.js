let original;

export function silence() {
  original = console.error;
  console.error = function () {};
}

export function restore() {
  console.error = original;
}

export function quietly(work) {
  const warn = console.warn;
  console.warn = () => {};
  work();
  console.warn = warn;
}
