<script>
  export let shut = false;
</script>

<k-tab title="{a > 1 ? "}" : ''}" shut={a} on:k-shut|once={() => { go(a > 1); }}>
  {#if a < b}<i slot="icon" />{/if}
</k-tab>
<k-tab {shut} class:shut />

<style>
  k-tab[shut] { color: red; }
</style>
