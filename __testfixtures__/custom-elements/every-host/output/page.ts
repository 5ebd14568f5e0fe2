import { css, html } from 'lit';

export const styles = css`
  ${reset}
  x-block { --x-background: ${fill}; }
`;
export const page = html`
  <x-block ?expanded=${isOpen} .newValue=${value} @blockChange=${go}>
    ${title ? html`<h2 slot="heading">a</h2>` : ''}
  </x-block>
`;
