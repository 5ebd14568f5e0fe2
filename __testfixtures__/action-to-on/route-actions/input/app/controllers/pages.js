import ListController from './list';

export default ListController.extend();
