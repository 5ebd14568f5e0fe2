import Component, { capabilities, setComponentManager } from '@ember/component';
import TextField from '@ember/component/text-field';
import * as modifiers from '@ember/modifier';

Component.reopen({});
TextField.reopen({});
Component.extend().reopen({});
setComponentManager('basic', class {});
export const old = [capabilities('3.4'), modifiers.capabilities('3.13')];
export const fine = [capabilities('3.13'), modifiers.capabilities('3.22')];
