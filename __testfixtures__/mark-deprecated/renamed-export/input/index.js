function Local() {}

export { Local as Card };
