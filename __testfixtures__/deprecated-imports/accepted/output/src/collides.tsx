import { ContentCard as Card, Badge as Chip } from 'kit';

export const b = (ContentCard) => <Card><Chip /></Card>;
