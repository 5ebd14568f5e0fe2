import { nativeEnum } from './words';

nativeEnum();
