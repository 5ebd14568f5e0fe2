import { enum as nativeEnum } from './words';

nativeEnum();
