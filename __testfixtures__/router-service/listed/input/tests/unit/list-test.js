import ListRoute from '../../app/routes/list';

export const route = ListRoute.create({ replaceWith() {} });
