export interface Options {
  /** @deprecated Use {@link Options.wait} instead. */
  delay?: number;
  wait?: number;
}
export enum Size {
  Small = 1,
  /** @deprecated Use `Small` instead. */
  Tiny = 1,
}
export class Tab {
  /** @deprecated Use {@link Tab.close} instead. */
  shut(): void {}
  close(): void {}
  /** @deprecated Use `title` instead. */
  label = '';
  title = '';
  /** @deprecated Use `show` instead. */
  reveal(): void {}
  show(): void {}
  /** @deprecated Pass an object. */
  open(wait: number): void;
  open(options?: string | Options): void;
  open(options?: unknown): void {}
}
export const make = <T extends Options>(options: T): T => options;
