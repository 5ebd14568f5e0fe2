import BaseCard from '../utils/base-card';

export default BaseCard.reopen({ tagName: 'section' });
