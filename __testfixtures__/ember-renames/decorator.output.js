class Panel {
  @watch(Object.keys(x)) y;
}
