module.exports = () => ({ locationType: process.env.LOCATION || "history" });
