import EditRoute from './edit';

export default EditRoute.extend();
