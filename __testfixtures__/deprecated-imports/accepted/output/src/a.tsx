import { ContentCard, Badge } from "kit";
import { Sheet } from "kit/next";

export const a = <ContentCard><Sheet /><Badge tone="red" /></ContentCard>;
