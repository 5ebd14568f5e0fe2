import Application from '@ember/application';
import config from './config/environment';
import './deprecation-workflow';

export default class App extends Application {}
