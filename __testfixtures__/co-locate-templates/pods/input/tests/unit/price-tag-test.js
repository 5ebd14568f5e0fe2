import PriceTag from '../../components/price-tag/component';

PriceTag.create();
