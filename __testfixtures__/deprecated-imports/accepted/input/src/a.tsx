import { Card, Tray, Badge, Shout } from "kit";

export const a = <Card><Tray /><Shout color="red" /></Card>;
