import { time } from 'clock';

'abc'.substr(time());
