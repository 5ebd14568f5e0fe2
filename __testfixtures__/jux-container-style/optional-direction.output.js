import { jux } from 'juxscript';

// The CSS for a container's layout. What has no value is left out.
function layoutCss({ direction }) {
  const css = [];
  if (direction !== undefined) {
    css.push(`display: flex; flex-direction: ${direction || 'column'};`);
  }
  return css.join(' ');
}

const row = ({ direction }) => jux.container('a').style(layoutCss({ direction }));
