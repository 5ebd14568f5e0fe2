function Local() {}

export { /** @deprecated This will be removed in a future major release. @deprecationExpectedRemoval v2 */ Local as Card };
