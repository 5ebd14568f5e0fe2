type Props = { label: string; size?: string; scale?: number };

export const Button = ({ label }: Props) => <button>{label}</button>;
