<script setup lang="ts">
const { shut } = defineProps<{ shut: boolean }>();
const first = () => document.querySelector('k-tab[closed]');
</script>

<template>
  <k-tab :closed="count > 1" @k-close.once="go">
    <template v-if="shut"><img slot="start"></template>
  </k-tab>
  <k-tab v-bind:closed.prop="shut" />
  <p><b slot="icon">{{ a <b }}</b></p>
  <k-tab :closed="shut" />
  <k-tab :closed.prop="shut" />
  <Other shut />
</template>

<style lang="scss" scoped>
k-tab { &[closed] { color: red; } }
:deep(k-tab[closed]) { color: red; }
</style>
