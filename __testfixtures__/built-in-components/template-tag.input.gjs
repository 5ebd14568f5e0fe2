import { Input } from '@ember/component';
import Textarea from './mine';

<template><Input @title="a" /><Textarea @title="a" /></template>
