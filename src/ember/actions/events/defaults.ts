// Whether the browser would do anything with an event whose default is not prevented.
import { ANYTHING, type Box } from './boxes.js';

const NO_DEFAULT =
  /^(change|input|focus(in|out)|mouse(enter|leave|move)|drag(leave|end)|touchcancel)$/;
const INERT_INPUT = /^(text|search|email|url|tel|password|number|hidden|button)$/;

function actsOnClick({ tag, attributes }: Box, mayBeInForm: boolean): boolean {
  const type = attributes.get('type')?.toLowerCase();
  const submits = mayBeInForm || attributes.has('form');
  switch (tag) {
    case 'a':
    case 'area':
      return attributes.has('href') || attributes.has('xlink:href');
    case 'button':
      return (
        (type !== 'button' && submits) ||
        attributes.has('popovertarget') ||
        attributes.has('commandfor')
      );
    case 'input':
      return /^(submit|reset|image)$/.test(type ?? '')
        ? submits
        : !INERT_INPUT.test(type ?? 'text');
    default:
      return tag === ANYTHING || /^(label|summary|video|audio)$/.test(tag);
  }
}

/** `nearby` gives all that may be around or inside it, or stops at one that `isEnough`. */
export function hasDefault(
  event: string,
  own: Box,
  nearby: (isEnough: (box: Box) => boolean) => Box[],
): boolean {
  if (event !== 'click') return !NO_DEFAULT.test(event);
  if (actsOnClick(own, false)) return true;
  const boxes = [own, ...nearby((box) => actsOnClick(box, false))];
  const mayBeInForm = boxes.some(({ tag }) => tag === 'form');
  return boxes.some((box) => actsOnClick(box, mayBeInForm));
}
