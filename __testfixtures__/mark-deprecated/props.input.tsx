interface Base {
  size?: string;
}

export interface Props extends Base {
  /** How large it is. */
  size?: 'small' | 'large';
  scale?: number;
}
