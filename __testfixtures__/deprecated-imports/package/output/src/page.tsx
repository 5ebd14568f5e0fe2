import { Card, Badge, Shout } from 'kit';
import * as kit from 'kit';

export { Badge as Pill } from 'kit';
export const parts = { Pill: Badge };
export const page = (
  <Card>
    <Badge color="red" size={1} flat>a</Badge>
    <kit.Badge color="red" tone="loud" />
  </Card>
);
