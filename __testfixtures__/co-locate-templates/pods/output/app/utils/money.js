export default (amount) => `${amount} EUR`;
