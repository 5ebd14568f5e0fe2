import SharedRoute from './shared';

export default SharedRoute.extend();
