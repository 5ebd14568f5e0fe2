export const page = (
  <x-block open oldValue={value} onBlockToggle={go}>
    {title && <h2 slot="header">a</h2>}
  </x-block>
);
