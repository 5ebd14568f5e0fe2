// Converts a text, unless there is none.
export default function ifPresent(text, convert) {
  return text === null || text === undefined ? undefined : convert(text);
}
