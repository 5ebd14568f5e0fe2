import Card from './x-card';

export default Card.extend({ tone: 'loud' });
