import PriceTag from '../../components/price-tag';

PriceTag.create();
