export class Tab {
  /** @deprecated Use close instead. */
  shut(): void {}
  close(): void {}
}
