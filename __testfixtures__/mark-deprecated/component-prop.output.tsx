type Props = {
  label: string;
  /**
   * @deprecated Use scale instead. This will be removed in a future major release.
   * @deprecationExpectedRemoval v2
   */
  size?: string;
  scale?: number;
};

export const Button = ({ label }: Props) => <button>{label}</button>;
