import { Card as WebCard } from 'web';

export const OldCard = WebCard;
