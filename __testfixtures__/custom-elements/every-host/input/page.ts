import { css, html } from 'lit';

export const styles = css`
  ${reset}
  x-block { --x-bg: ${fill}; }
`;
export const page = html`
  <x-block ?open=${isOpen} .oldValue=${value} @blockToggle=${go}>
    ${title ? html`<h2 slot="header">a</h2>` : ''}
  </x-block>
`;
