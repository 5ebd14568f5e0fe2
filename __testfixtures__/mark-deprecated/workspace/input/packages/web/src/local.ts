const Card = 1;
