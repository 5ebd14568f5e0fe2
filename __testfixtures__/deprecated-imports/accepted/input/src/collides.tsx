import { Card, Pill as Chip } from 'kit';

export const b = (ContentCard) => <Card><Chip /></Card>;
