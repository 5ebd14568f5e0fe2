interface Base {
  size?: string;
}

export interface Props extends Base {
  /**
   * How large it is.
   * @deprecated Use scale instead. This will be removed in a future major release.
   * @deprecationExpectedRemoval v2
   */
  size?: 'small' | 'large';
  scale?: number;
}
