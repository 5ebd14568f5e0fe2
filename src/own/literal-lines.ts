// recast indents the lines of a template literal along with the code around it, and turns their
// tabs into spaces. That changes the string, though the transform did not.
import { applyEdits, replace } from '../core/edits.js';
import { groupBy } from '../core/groups.js';
import { indentAt } from '../syntax/lines.js';
import { widthOf } from './merge/indentation.js';
import { descendants, type Shape, type Tree } from './merge/shape.js';

interface Part {
  shape: Shape;
  text: string;
  /** How far in each later line stands. Undefined for a blank one, which recast does not move. */
  widths: (number | undefined)[];
  /** That of the lines of code around it, innermost first. */
  around: number[];
}

function partsOf({ text, root }: Tree): Part[] {
  return [...descendants(root)].flatMap((shape) => {
    const own = shape.type === 'TemplateElement' ? text.slice(shape.start, shape.end) : '';
    if (!own.includes('\n')) return [];
    const widths = [...own.matchAll(/\n([ \t]*)(?=(\n?))/g)].map(([, indent = '', blank]) =>
      blank ? undefined : widthOf(indent),
    );
    const around = [shape.parent, shape.parent?.parent].map((outer) =>
      widthOf(indentAt(text, outer?.start ?? 0)),
    );
    return { shape, text: own, widths, around };
  });
}

const unindented = ({ text }: Part): string => text.replace(/\n[ \t]*/g, '\n');

/** Whether every line moved as far as the code did. recast stops at the margin. */
function movedWithCode(was: Part, now: Part): boolean {
  return now.around.some((width, depth) => {
    const shift = width - (was.around[depth] ?? 0);
    // Where nothing moved, tabs that stay or appear are the transform's work.
    if (shift === 0 && /\n *\t/.test(now.text)) return false;
    return was.widths.every(
      (own, line) => own === undefined || Math.max(0, own + shift) === now.widths[line],
    );
  });
}

/** The printed text, with the lines of such literals as the source has them. */
export function withLiteralLines(source: Tree, printed: Tree): string {
  const earlier = groupBy(partsOf(source), (part) => [unindented(part)]);
  if (earlier.size === 0) return printed.text;
  const edits = partsOf(printed).flatMap((now) => {
    const kin = earlier.get(unindented(now)) ?? [];
    if (kin.some(({ text }) => text === now.text)) return [];
    const was = kin.find((each) => movedWithCode(each, now));
    return was ? replace(now.shape, was.text) : [];
  });
  return applyEdits(printed.text, edits);
}
