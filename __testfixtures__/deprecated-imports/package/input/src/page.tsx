import { Card, Pill, Shout } from 'kit';
import * as kit from 'kit';

export { Pill } from 'kit';
export const parts = { Pill };
export const page = (
  <Card>
    <Pill color="red" size={1} flat>a</Pill>
    <kit.Pill color="red" tone="loud" />
  </Card>
);
