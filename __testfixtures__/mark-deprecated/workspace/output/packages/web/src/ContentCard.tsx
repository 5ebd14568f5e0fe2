export const ContentCard = () => null;
