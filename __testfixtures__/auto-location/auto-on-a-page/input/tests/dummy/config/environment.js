module.exports = () => ({ locationType: process.env.LOCATION || "auto" });
