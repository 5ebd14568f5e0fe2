import {cut, trim, gone} from 'core/text';
import 'core/old';

cut('abc', 2);
