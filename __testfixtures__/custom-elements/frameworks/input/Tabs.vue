<script setup lang="ts">
const { shut } = defineProps<{ shut: boolean }>();
const first = () => document.querySelector('k-tab[shut]');
</script>

<template>
  <k-tab :shut="count > 1" @k-shut.once="go">
    <template v-if="shut"><img slot="icon"></template>
  </k-tab>
  <k-tab v-bind:shut.prop="shut" />
  <p><b slot="icon">{{ a <b }}</b></p>
  <k-tab :shut />
  <k-tab :shut.prop />
  <Other shut />
</template>

<style lang="scss" scoped>
k-tab { &[shut] { color: red; } }
:deep(k-tab[shut]) { color: red; }
</style>
