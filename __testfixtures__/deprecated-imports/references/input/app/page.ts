import { Tab } from 'core/tab';

new Tab().shut();
