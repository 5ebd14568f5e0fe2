import { now } from 'clock';

'abc'.substr(now());
