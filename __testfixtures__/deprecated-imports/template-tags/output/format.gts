export function fresh(value: string): string {
  return value;
}
/** @deprecated Use fresh instead. */
export function old(): string {
  return '';
}
/** @deprecated Use fresh instead. */
export function stale(value: string): string {
  return `${value}`;
}

<template>{{fresh "a"}}</template>
