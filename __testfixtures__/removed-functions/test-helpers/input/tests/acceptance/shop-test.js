import signIn from '../helpers/sign-in';
import start from '../helpers/start-app';

start();
start({ rootElement: '#shop' });
signIn('admin');
