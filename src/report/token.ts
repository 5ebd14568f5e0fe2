/** A quoted string, or a name or path with the brackets that open it. */
const TOKEN = /^(?:"[^"]*"|'[^']*'|[{(<~#/]*[@\p{L}\p{N}_$](?:[./:-]*[\p{L}\p{N}_$])*)/u;

/** A finding has only a start. This is how much of its line to mark from there. */
export function tokenLength(line: string, column: number): number {
  return TOKEN.exec(line.slice(column - 1))?.[0].length ?? 1;
}
