import {shorten, trim, gone} from 'core/text';
import 'core/old';

shorten('abc', 2);
