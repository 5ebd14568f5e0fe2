export const page = (
  <x-block expanded newValue={value} onBlockChange={go}>
    {title && <h2 slot="heading">a</h2>}
  </x-block>
);
