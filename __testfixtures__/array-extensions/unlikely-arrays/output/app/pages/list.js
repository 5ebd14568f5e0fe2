export default [{ title: 'Home' }];
