import { Limit as Max } from './lib';

export enum Bounds {
  Limit = 5,
  Top = Max,
}
