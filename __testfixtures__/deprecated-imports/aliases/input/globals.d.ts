/** @deprecated Import the types. */
declare namespace Legacy {
  interface Element {}
}
declare namespace Modern.Legacy {
  interface Element {}
}
