<script>
  export let shut = false;
</script>

<k-tab title="{a > 1 ? "}" : ''}" closed={a} on:k-close|once={() => { go(a > 1); }}>
  {#if a < b}<i slot="start" />{/if}
</k-tab>
<k-tab closed={shut} class:shut />

<style>
  k-tab[closed] { color: red; }
</style>
