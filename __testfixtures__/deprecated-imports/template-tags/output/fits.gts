import { fresh as stale } from './format';

const title = stale('a');

<template>{{title}} {{stale "b"}}</template>
